CREATE EXTENSION citext;
CREATE TABLE owned (id bigint, name citext);
ALTER EXTENSION citext ADD TABLE owned;

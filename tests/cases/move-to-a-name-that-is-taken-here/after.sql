CREATE SCHEMA archive;
CREATE TABLE archive.goods (id bigint PRIMARY KEY, name text);
CREATE TABLE goods (id bigint);
INSERT INTO archive.goods VALUES (1, 'abcdef'), (2, 'b');

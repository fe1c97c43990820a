CREATE TABLE cities (people bigint NOT NULL DEFAULT 0);
CREATE TABLE capitals (state text) INHERITS (cities);
INSERT INTO capitals (state) VALUES ('Ohio');

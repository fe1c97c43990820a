CREATE TABLE cities (people bigint NOT NULL DEFAULT 0);
CREATE TABLE capitals (state text);
INSERT INTO capitals VALUES ('Ohio');

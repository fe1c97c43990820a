CREATE TABLE items (id bigint PRIMARY KEY, code bigint CONSTRAINT one_code UNIQUE);
INSERT INTO items VALUES (1, 5);

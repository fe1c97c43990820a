CREATE TABLE items (id bigint PRIMARY KEY, code bigint);
CREATE UNIQUE INDEX one_code ON items (code);
INSERT INTO items VALUES (1, 5);

CREATE TABLE items (id bigint PRIMARY KEY, found text);
INSERT INTO items VALUES (1, 'a');

CREATE TABLE items (id bigint PRIMARY KEY, price bigint);
INSERT INTO items VALUES (1, 150);

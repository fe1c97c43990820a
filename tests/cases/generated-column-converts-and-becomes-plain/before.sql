CREATE TABLE items (id bigint PRIMARY KEY, price numeric GENERATED ALWAYS AS (id * 1.5) STORED);
INSERT INTO items VALUES (1);

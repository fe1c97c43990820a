CREATE TABLE items (id bigserial PRIMARY KEY);
INSERT INTO items VALUES (1);

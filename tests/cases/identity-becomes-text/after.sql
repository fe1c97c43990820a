CREATE TABLE items (id text PRIMARY KEY DEFAULT gen_random_uuid()::text);
INSERT INTO items VALUES ('1');

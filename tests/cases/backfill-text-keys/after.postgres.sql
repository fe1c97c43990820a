CREATE TABLE items (id text PRIMARY KEY DEFAULT gen_random_uuid()::text, copy text NOT NULL);
CREATE UNIQUE INDEX uq_items_copy ON items (copy);
INSERT INTO items VALUES ('1', '1!'), ('10', '10!'), ('9', '9!'), ('it''s', 'it''s!'), ('', '!');

CREATE TABLE items (id TEXT NOT NULL PRIMARY KEY DEFAULT (hex(randomblob(16))), copy TEXT NOT NULL);
CREATE UNIQUE INDEX uq_items_copy ON items (copy);
INSERT INTO items VALUES ('1', '1!'), ('10', '10!'), ('9', '9!'), ('it''s', 'it''s!'), ('', '!');

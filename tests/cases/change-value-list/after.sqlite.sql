CREATE TABLE items (
    id INTEGER NOT NULL PRIMARY KEY,
    v varchar(5) NOT NULL CONSTRAINT chk_items_0 CHECK (v IN ('c', 'a'))
);
CREATE INDEX idx_items_id ON items (id) WHERE v IN ('a', 'c');
INSERT INTO items VALUES (1, 'a');

CREATE DOMAIN code AS text DEFAULT 'none' CHECK (VALUE <> '');
CREATE TABLE items (id bigint PRIMARY KEY, name text, code code NOT NULL);
INSERT INTO items VALUES (1, 'abcdef', 'abcdef'), (2, 'b', 'b');

CREATE TABLE items (id bigint PRIMARY KEY, name text);
CREATE UNIQUE INDEX uq_items_name ON items (name);
CREATE TABLE old_items () INHERITS (items);
INSERT INTO items VALUES (1, 'abcdef'), (2, 'b');
INSERT INTO old_items VALUES (3, 'b');

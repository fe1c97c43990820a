CREATE TABLE items (id bigint PRIMARY KEY, name text);
INSERT INTO items VALUES (1, 'abcdef'), (2, 'b');
CREATE TABLE old_items () INHERITS (items);
INSERT INTO old_items VALUES (3, 'b');
CREATE TABLE notes (id bigint PRIMARY KEY, item_id bigint);
INSERT INTO notes VALUES (1, 1), (2, 3);

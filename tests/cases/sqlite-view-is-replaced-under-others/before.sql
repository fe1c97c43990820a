CREATE TABLE items (id INTEGER PRIMARY KEY, name TEXT);
INSERT INTO items VALUES (1, 'red kettle'), (5, 'blue jug');
ALTER TABLE items ADD COLUMN colour TEXT;
CREATE VIEW names AS SELECT id, name, colour FROM items;
CREATE VIEW loud_names AS SELECT upper(name) AS name FROM names;
CREATE TRIGGER drop_name INSTEAD OF DELETE ON names BEGIN DELETE FROM items WHERE id = OLD.id; END;

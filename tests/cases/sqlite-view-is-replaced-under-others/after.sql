CREATE TABLE items (id INTEGER PRIMARY KEY, name TEXT);
INSERT INTO items VALUES (1, 'red kettle'), (5, 'blue jug');
CREATE VIEW names AS SELECT id, name FROM items WHERE id > 1;
CREATE VIEW loud_names AS SELECT upper(name) AS name FROM names;
CREATE TRIGGER drop_name INSTEAD OF DELETE ON names BEGIN DELETE FROM items WHERE id = OLD.id; END;

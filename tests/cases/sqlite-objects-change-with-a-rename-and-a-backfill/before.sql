CREATE TABLE items (id INTEGER PRIMARY KEY, name TEXT);
INSERT INTO items VALUES (1, 'red kettle'), (5, 'blue jug');
CREATE VIEW names AS SELECT id, name FROM items;
CREATE VIEW titles AS SELECT name FROM names;
CREATE TRIGGER retitled AFTER UPDATE OF name ON items BEGIN SELECT NEW.name; END;

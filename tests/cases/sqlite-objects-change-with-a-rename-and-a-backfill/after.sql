CREATE TABLE items (id INTEGER PRIMARY KEY, title TEXT, slug TEXT NOT NULL, remark TEXT);
INSERT INTO items VALUES (1, 'red kettle', 'red-kettle', NULL), (5, 'blue jug', 'blue-jug', NULL);
CREATE VIEW names AS SELECT id, title, slug, remark FROM items;
CREATE VIEW titles AS SELECT title FROM names;
CREATE TRIGGER retitled AFTER UPDATE OF title ON items BEGIN UPDATE items SET remark = 'new' WHERE id = NEW.id; END;

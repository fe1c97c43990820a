CREATE TABLE items (id INTEGER PRIMARY KEY, title TEXT);
INSERT INTO items VALUES (1, 'red kettle'), (5, 'blue jug');
CREATE VIEW names AS SELECT id, title AS name FROM items;
CREATE VIEW kinds AS SELECT id FROM items WHERE title <> "none";
CREATE VIRTUAL TABLE search USING fts5(title, content=items, content_rowid=id);
CREATE VIEW mine AS SELECT t.title AS own, n.name FROM items t JOIN names n USING (id);
INSERT INTO search (search) VALUES ('rebuild');

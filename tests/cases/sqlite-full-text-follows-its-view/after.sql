CREATE TABLE items (id INTEGER PRIMARY KEY, name TEXT);
INSERT INTO items VALUES (1, 'red kettle'), (5, 'blue jug');
CREATE VIEW names AS SELECT id, name || ' ware' AS name FROM items;
CREATE VIRTUAL TABLE search USING fts5(name, content='names', content_rowid='id');
INSERT INTO search (search) VALUES ('rebuild');

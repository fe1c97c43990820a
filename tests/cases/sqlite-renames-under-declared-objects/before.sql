CREATE TABLE things (id INTEGER PRIMARY KEY, name TEXT);
INSERT INTO things VALUES (1, 'red kettle'), (5, 'blue jug');
CREATE VIEW names AS SELECT id, name FROM things;
CREATE VIEW kinds AS SELECT id FROM things WHERE name <> 'none';
CREATE VIEW mine AS SELECT t.name AS own, n.name FROM things t JOIN names n USING (id);
CREATE VIRTUAL TABLE search USING fts5(name, content=things, content_rowid=id);
INSERT INTO search (search) VALUES ('rebuild');

CREATE TABLE items (id INTEGER PRIMARY KEY, name TEXT);
INSERT INTO items VALUES (1, 'red kettle'), (5, 'blue jug');
CREATE VIRTUAL TABLE notes USING fts5(body);
INSERT INTO notes (notes, rank) VALUES ('rank', 'bm25(3.0)');
CREATE VIRTUAL TABLE letters USING fts4(body);
CREATE VIRTUAL TABLE places USING rtree(id, west, east);
INSERT INTO notes (rowid, body) VALUES (7, 'running late');
INSERT INTO letters (rowid, body) VALUES (3, 'dear sir');
INSERT INTO places (id, west, east) VALUES (4, 1.1, 2.2);

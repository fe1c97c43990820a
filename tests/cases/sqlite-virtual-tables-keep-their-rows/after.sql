CREATE TABLE items (id INTEGER PRIMARY KEY, name TEXT);
INSERT INTO items VALUES (1, 'red kettle'), (5, 'blue jug');
CREATE VIRTUAL TABLE notes USING fts5(body, author UNINDEXED, tokenize = 'porter');
CREATE VIRTUAL TABLE letters USING fts5(body);
CREATE VIRTUAL TABLE places USING rtree(id, west, east, +label);
INSERT INTO notes (rowid, body) VALUES (7, 'running late');
INSERT INTO letters (rowid, body) VALUES (3, 'dear sir');
INSERT INTO places (id, west, east) VALUES (4, 1.1, 2.2);

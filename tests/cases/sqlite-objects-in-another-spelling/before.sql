CREATE TABLE items (id INTEGER PRIMARY KEY, name TEXT);
INSERT INTO items VALUES (1, 'red kettle'), (5, 'blue jug');
CREATE VIEW Names AS SELECT [id], `name` /* as shown */ FROM Items WHERE name != 'x';
CREATE TRIGGER "Stamp" AFTER UPDATE OF name ON ITEMS BEGIN SELECT 1; END;
CREATE VIRTUAL TABLE notes USING FTS5(body, tokenize = "porter");

CREATE TABLE items (id INTEGER PRIMARY KEY, name TEXT);
INSERT INTO items VALUES (1, 'red kettle'), (5, 'blue jug');
CREATE VIEW names AS SELECT name FROM items;

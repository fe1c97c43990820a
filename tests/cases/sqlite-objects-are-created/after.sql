CREATE TABLE items (id INTEGER PRIMARY KEY, name TEXT);
INSERT INTO items VALUES (1, 'red kettle'), (5, 'blue jug');
CREATE VIEW names AS SELECT id, name FROM items;
CREATE VIEW short_names AS WITH short_names AS (SELECT name FROM names) SELECT name FROM short_names WHERE length(name) < 9;
CREATE TRIGGER add_name INSTEAD OF INSERT ON names BEGIN INSERT INTO items (name) VALUES (NEW.name); END;
CREATE TRIGGER add_short INSTEAD OF INSERT ON short_names BEGIN
  INSERT INTO names (name) VALUES (CASE WHEN NEW.name = '' THEN 'none;' ELSE NEW.name END);
END;
CREATE VIRTUAL TABLE search USING fts5(name, content='names', content_rowid='id');
CREATE VIRTUAL TABLE words USING fts5vocab(search, row);
INSERT INTO search (search) VALUES ('rebuild');

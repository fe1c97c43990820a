CREATE TABLE notes (id INTEGER NOT NULL PRIMARY KEY, body TEXT);
INSERT INTO notes VALUES (1, 'a');
CREATE TABLE log (entry TEXT);
CREATE INDEX by_hand ON notes (lower(body)) WHERE body <> '';
CREATE VIEW bodies AS SELECT body FROM notes;
CREATE TRIGGER noted AFTER INSERT ON notes BEGIN INSERT INTO log VALUES (NEW.body); END;

CREATE TABLE logs (line text NOT NULL);
INSERT INTO logs VALUES ('a'), ('a'), ('b');

INSERT INTO items (level) VALUES ('high');

INSERT INTO items (id) VALUES ('a');

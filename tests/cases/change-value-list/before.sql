INSERT INTO items (id, v) VALUES (1, 'a');

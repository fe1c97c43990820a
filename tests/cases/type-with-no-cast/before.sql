INSERT INTO items (id, at) VALUES (1, now());

INSERT INTO items (id, a, b) VALUES (1, 1, 1);

INSERT INTO items (id, n) VALUES (1, 1.0), (2, 1.5), (3, 40000);

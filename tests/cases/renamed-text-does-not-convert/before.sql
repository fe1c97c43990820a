INSERT INTO items (id, n) VALUES (1, '12'), (2, 'many');

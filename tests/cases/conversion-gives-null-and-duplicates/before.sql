INSERT INTO items (id, n) VALUES (1, ''), (2, '1'), (3, '01');

INSERT INTO items (id, state) VALUES (1, 'open');
INSERT INTO logs (id) VALUES (1);

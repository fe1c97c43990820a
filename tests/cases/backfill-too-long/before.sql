INSERT INTO items (id, name) VALUES (1, 'ab'), (2, 'abc');

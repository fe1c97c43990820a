INSERT INTO items (id, note) VALUES (1, 'kept'), (2, NULL);

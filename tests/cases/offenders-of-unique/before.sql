INSERT INTO items (id, code) VALUES (1, 'a'), (2, 'A'), (3, NULL), (4, NULL), (5, 'b'), (-6, 'b');

INSERT INTO items (id, code) VALUES (1, 'abc'), (2, 'abcd'), (3, NULL), (4, 'abc ');

INSERT INTO nodes (id, up) VALUES (1, NULL), (2, 1), (3, 9);

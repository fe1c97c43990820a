INSERT INTO cells (x, y) VALUES (1, 1), (1, 2), (1, 3), (2, 1), (2, 2);

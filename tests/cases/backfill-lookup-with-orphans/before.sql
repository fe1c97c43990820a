INSERT INTO boxs (id, name) VALUES (1, 'a');
INSERT INTO items (id, box_id) VALUES (1, 1), (2, 1), (3, 9), (4, 9), (5, 9), (6, 9), (7, 9);

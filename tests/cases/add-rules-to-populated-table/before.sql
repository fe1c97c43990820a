INSERT INTO boxs (id) VALUES (1);
INSERT INTO items (id, code, size, box_id) VALUES (1, 'a', 1, 1), (2, 'b', 2, NULL);

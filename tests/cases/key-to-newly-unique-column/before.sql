INSERT INTO boxs (id, code) VALUES (1, 'a');
INSERT INTO items (id, box_code) VALUES (1, 'a');

INSERT INTO boxs (id, code) VALUES (1, 'a');
INSERT INTO items (id, box_id, place) VALUES (1, 1, 1);

INSERT INTO boxs (id, site, code) VALUES ('1', 'n', 'a'), ('2', 's', 'a');
INSERT INTO items (id, box_id) VALUES (1, '1');

INSERT INTO lefts (id) VALUES (1);
INSERT INTO items (id, code, old, left_id) VALUES (1, 'a', 'a', 1);

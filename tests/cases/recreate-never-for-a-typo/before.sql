INSERT INTO caches (id, a) VALUES (1, 'a');

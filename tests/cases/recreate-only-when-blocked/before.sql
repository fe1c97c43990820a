INSERT INTO caches (id) VALUES (1);

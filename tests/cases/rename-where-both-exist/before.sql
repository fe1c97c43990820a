INSERT INTO posts (id, name) VALUES (1, 'a');

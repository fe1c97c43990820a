INSERT INTO authors (id) VALUES ('w');
INSERT INTO posts (id, name, author_id) VALUES ('p', 'a', 'w');

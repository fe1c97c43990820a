CREATE TABLE users (id INTEGER PRIMARY KEY, mail TEXT NOT NULL UNIQUE);
INSERT INTO users VALUES (1, 'a@x'), (2, 'A@x'), (3, 'b@x');

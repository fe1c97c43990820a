CREATE TABLE items (id int PRIMARY KEY);
INSERT INTO items SELECT generate_series(1, 100);
CREATE TABLE serials (id serial PRIMARY KEY);
INSERT INTO serials SELECT FROM generate_series(1, 50);
DELETE FROM serials WHERE id > 10;

CREATE TABLE items (id bigint PRIMARY KEY, found varchar(3), loud text);
INSERT INTO items VALUES (1, 'a', 'A');

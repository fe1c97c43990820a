CREATE TABLE items (id bigint PRIMARY KEY, name text);
INSERT INTO items VALUES (1, 'abcdef'), (2, 'b');
CREATE TABLE shops (id bigint PRIMARY KEY, city text);
INSERT INTO shops VALUES (1, NULL), (2, 'Oslo');

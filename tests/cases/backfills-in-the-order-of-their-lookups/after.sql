CREATE TABLE items (id bigint PRIMARY KEY, name text, city text, shop_id bigint NOT NULL);
CREATE TABLE shops (id bigint PRIMARY KEY, city text NOT NULL);
INSERT INTO items VALUES (1, 'abcdef', 'Rome', 1), (2, 'b', 'Oslo', 2);
INSERT INTO shops VALUES (1, 'Rome'), (2, 'Oslo');

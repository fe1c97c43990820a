INSERT INTO items (id, price) VALUES (1, 12.5);

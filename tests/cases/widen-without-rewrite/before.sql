INSERT INTO items (code, price, note) VALUES ('abc', 1.5, 'n');

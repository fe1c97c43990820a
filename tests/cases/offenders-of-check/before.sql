INSERT INTO items (id, low) VALUES (1, 1), (2, 5), (3, NULL);

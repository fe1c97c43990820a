INSERT INTO items (id, legacy) VALUES (1, 'x');
CREATE UNIQUE INDEX by_hand ON items (legacy) WHERE legacy <> '';

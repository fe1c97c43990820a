INSERT INTO items (state) VALUES ('b');
CREATE INDEX by_hand ON items (id) WHERE state = 'b';

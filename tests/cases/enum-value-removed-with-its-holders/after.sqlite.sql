CREATE TABLE items (
    id INTEGER NOT NULL PRIMARY KEY,
    state TEXT NOT NULL CONSTRAINT chk_items_state_enum CHECK (state IN ('open'))
);
INSERT INTO items VALUES (1, 'open');

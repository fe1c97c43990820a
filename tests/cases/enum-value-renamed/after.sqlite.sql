CREATE TABLE items (
    id INTEGER NOT NULL PRIMARY KEY,
    state TEXT NOT NULL DEFAULT 'closed' CONSTRAINT chk_items_state_enum CHECK (state IN ('open', 'closed'))
);
INSERT INTO items VALUES (1, 'open'), (2, 'closed');

CREATE TABLE items (
    id INTEGER NOT NULL PRIMARY KEY,
    state TEXT NOT NULL DEFAULT 'open' CONSTRAINT chk_items_state_enum CHECK (state IN ('open', 'shut'))
);
CREATE UNIQUE INDEX uq_items_state ON items (state);
INSERT INTO items VALUES (1, 'open');

CREATE TABLE items (
    id INTEGER NOT NULL PRIMARY KEY,
    state TEXT NOT NULL DEFAULT 'open' CONSTRAINT chk_items_state_enum CHECK (state IN ('open', 'shut')),
    CONSTRAINT chk_items_0 CHECK (state <> 'shut' OR id > 0)
);
CREATE TABLE logs (
    id INTEGER NOT NULL PRIMARY KEY,
    state TEXT NOT NULL DEFAULT 'open' CONSTRAINT chk_logs_state_enum CHECK (state IN ('open', 'shut'))
);
CREATE INDEX idx_items_state ON items (state);
CREATE UNIQUE INDEX uq_items_id ON items (id) WHERE state = 'open';
INSERT INTO items VALUES (1, 'open');
INSERT INTO logs VALUES (1, 'open');

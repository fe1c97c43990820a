CREATE TABLE items (
    id INTEGER NOT NULL PRIMARY KEY,
    state TEXT NOT NULL DEFAULT 'new',
    next TEXT NOT NULL DEFAULT 'held',
    CONSTRAINT chk_items_state_enum CHECK (state IN ('new', 'open', 'held', 'shut', 'gone')),
    CONSTRAINT chk_items_next_enum CHECK (next IN ('new', 'open', 'held', 'shut', 'gone')),
    CONSTRAINT chk_items_0 CHECK (next <> 'gone')
);
INSERT INTO items VALUES (1, 'open', 'held');

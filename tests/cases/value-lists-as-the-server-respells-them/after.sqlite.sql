CREATE TABLE items (
    id INTEGER NOT NULL PRIMARY KEY,
    s TEXT NOT NULL CONSTRAINT chk_items_0 CHECK (s IN ('b', 'a')),
    v varchar(5) NOT NULL CONSTRAINT chk_items_1 CHECK (v IN ('b', 'a')),
    n INTEGER NOT NULL CONSTRAINT chk_items_2 CHECK (n BETWEEN 1 AND 5)
);
CREATE INDEX idx_items_n ON items (n) WHERE s IN ('a');
CREATE INDEX idx_items_s_lower_v ON items (s, lower(v)) WHERE v IN ('a', 'b');

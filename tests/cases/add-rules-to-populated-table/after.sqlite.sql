CREATE TABLE boxs (id INTEGER NOT NULL PRIMARY KEY);
CREATE TABLE items (
    id INTEGER NOT NULL PRIMARY KEY,
    code TEXT NOT NULL,
    size INTEGER NOT NULL DEFAULT 1 CONSTRAINT chk_items_0 CHECK (size > 0),
    box_id INTEGER REFERENCES boxs
);
CREATE UNIQUE INDEX uq_items_code ON items (code);
CREATE INDEX idx_items_box_id ON items (box_id);
INSERT INTO boxs VALUES (1);
INSERT INTO items VALUES (1, 'a', 1, 1), (2, 'b', 2, NULL);

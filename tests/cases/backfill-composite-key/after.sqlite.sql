CREATE TABLE cells (
    x INTEGER NOT NULL,
    y INTEGER NOT NULL,
    sum INTEGER NOT NULL,
    twice INTEGER NOT NULL,
    PRIMARY KEY (x, y)
);
INSERT INTO cells VALUES (1, 1, 2, 4), (1, 2, 3, 6), (1, 3, 4, 8), (2, 1, 3, 6), (2, 2, 4, 8);

CREATE TABLE cells (
    x bigint NOT NULL,
    y bigint NOT NULL,
    sum bigint NOT NULL,
    twice bigint NOT NULL,
    PRIMARY KEY (x, y)
);
INSERT INTO cells VALUES (1, 1, 2, 4), (1, 2, 3, 6), (1, 3, 4, 8), (2, 1, 3, 6), (2, 2, 4, 8);

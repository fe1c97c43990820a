CREATE TABLE items (id bigint PRIMARY KEY, code bigint CONSTRAINT one_code UNIQUE CONSTRAINT positive CHECK (code > 0),
    parent bigint CONSTRAINT up REFERENCES items);
CREATE INDEX by_parent ON items (parent);
COMMENT ON INDEX by_parent IS 'Comes along';
INSERT INTO items VALUES (1, 5, NULL);

CREATE TABLE items (id bigint CONSTRAINT old_key PRIMARY KEY, code bigint UNIQUE CHECK (code > 0), parent bigint REFERENCES items);
CREATE INDEX old_index ON items (parent);
COMMENT ON INDEX old_index IS 'Comes along';
INSERT INTO items VALUES (1, 5, NULL);

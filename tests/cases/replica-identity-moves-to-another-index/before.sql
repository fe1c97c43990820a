CREATE TABLE parts (old bigint NOT NULL, new bigint NOT NULL);
CREATE UNIQUE INDEX by_old ON parts (old);
ALTER TABLE parts REPLICA IDENTITY USING INDEX by_old;
INSERT INTO parts VALUES (1, 2);

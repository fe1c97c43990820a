CREATE TABLE parts (old bigint, new bigint NOT NULL);
CREATE UNIQUE INDEX by_new ON parts (new);
ALTER TABLE parts REPLICA IDENTITY USING INDEX by_new;
INSERT INTO parts VALUES (1, 2);

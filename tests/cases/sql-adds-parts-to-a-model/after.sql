CREATE TABLE stays (room bigint, nights int4range);
INSERT INTO stays VALUES (1, '[1,3)'), (2, '[2,5)');
CREATE INDEX by_nights ON stays USING gist (nights) WHERE room > 0;
ALTER TABLE stays ADD UNIQUE (room), ADD CONSTRAINT real_room CHECK (room > 0);

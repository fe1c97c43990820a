CREATE TABLE stays (room bigint, nights int4range);
INSERT INTO stays VALUES (1, '[1,3)'), (2, '[2,5)');
ALTER TABLE stays ADD CONSTRAINT one_guest EXCLUDE USING gist (nights WITH &&) WHERE (room = 1);

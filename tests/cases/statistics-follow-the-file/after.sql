CREATE TABLE stays (room bigint, nights int4range);
INSERT INTO stays VALUES (1, '[1,3)'), (2, '[2,5)');
CREATE STATISTICS by_room (ndistinct) ON room, nights FROM stays;
CREATE STATISTICS by_start ON room, lower(nights) FROM stays;
ALTER STATISTICS by_start SET STATISTICS 50;

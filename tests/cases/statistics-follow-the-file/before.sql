CREATE TABLE stays (room bigint, nights int4range);
INSERT INTO stays VALUES (1, '[1,3)'), (2, '[2,5)');
CREATE STATISTICS by_room ON room, nights FROM stays;
CREATE STATISTICS spare ON room, nights FROM stays;

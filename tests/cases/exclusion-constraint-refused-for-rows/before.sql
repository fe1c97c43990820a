CREATE TABLE stays (room bigint, nights int4range);
INSERT INTO stays VALUES (1, '[1,3)'), (2, '[2,5)');
INSERT INTO stays VALUES (3, '[8,9)');

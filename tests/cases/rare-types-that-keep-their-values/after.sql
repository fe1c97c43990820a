CREATE DOMAIN short AS varchar(3);
CREATE DOMAIN shorter AS short;
CREATE DOMAIN whole AS int CHECK (VALUE > 0);
CREATE DOMAIN amount AS numeric;
CREATE TABLE items (id bigint PRIMARY KEY, code shorter, host cidr, clock time, span interval day);
INSERT INTO items VALUES (1, 'ab', '10.0.0.0/8', '10:00:00.123456', '2 days');

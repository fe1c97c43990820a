CREATE TYPE item AS (n bigint);
CREATE TABLE items OF item;
INSERT INTO items VALUES (1);

CREATE TYPE item AS (n bigint, note text);
CREATE TABLE items OF item;
INSERT INTO items VALUES (1, NULL);

CREATE TABLE items (id bigint NOT NULL, size bigint) PARTITION BY LIST (id);
CREATE TABLE items_rest PARTITION OF items DEFAULT;
INSERT INTO items VALUES (1, 1);
CREATE VIEW sizes AS SELECT size FROM items_rest;

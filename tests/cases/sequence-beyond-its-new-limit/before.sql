CREATE SEQUENCE used;
SELECT setval('used', 40);

CREATE SEQUENCE used;
SELECT setval('used', 40);
CREATE SEQUENCE untouched;
CREATE SEQUENCE unwanted;

CREATE COLLATION mixed (locale = 'C');
CREATE COLLATION unused (locale = 'C');
CREATE DOMAIN code AS text COLLATE mixed;
COMMENT ON DOMAIN code IS 'kept';

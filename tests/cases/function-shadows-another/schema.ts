// @@sql
export const objects = String.raw`
CREATE FUNCTION rate() RETURNS integer LANGUAGE sql AS 'SELECT 2';
CREATE VIEW rates AS SELECT rate();
`

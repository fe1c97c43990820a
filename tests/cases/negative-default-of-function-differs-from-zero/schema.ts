// @@sql
export const objects = String.raw`
CREATE FUNCTION shifted(amount int DEFAULT -5) RETURNS int LANGUAGE sql AS 'SELECT 1';
`

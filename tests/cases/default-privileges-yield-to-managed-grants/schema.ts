// @@manage(grants)
interface Item {
  id: number
}

// @@sql
export const objects = String.raw`
  GRANT SELECT ON items TO pg_monitor;
  CREATE FUNCTION one() RETURNS integer LANGUAGE sql AS 'SELECT 1';
`

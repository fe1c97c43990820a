// @@manage(defaultPrivileges)
interface Item {
  id: number
}

// @@sql
export const objects = String.raw`
  ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO pg_monitor;
  ALTER DEFAULT PRIVILEGES REVOKE EXECUTE ON FUNCTIONS FROM PUBLIC;
  CREATE FUNCTION one() RETURNS integer LANGUAGE sql AS 'SELECT 1';
`

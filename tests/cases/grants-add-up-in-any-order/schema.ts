interface Item {
  id: number
  name?: string
}
interface Secret { id: number }

// @@sql
export const objects = String.raw`
  REVOKE ALL ON secrets FROM pg_monitor;
  REVOKE DELETE, TRUNCATE ON items FROM pg_monitor;
  GRANT ALL ON ALL TABLES IN SCHEMA public TO pg_monitor;
  GRANT USAGE ON ALL SEQUENCES IN SCHEMA public TO pg_monitor WITH GRANT OPTION;
  GRANT SELECT (id), UPDATE (name) ON items TO PUBLIC;
  REVOKE EXECUTE ON FUNCTION one FROM PUBLIC;
  REVOKE TRUNCATE ON secrets FROM CURRENT_USER;
  GRANT USAGE ON SCHEMA public TO PUBLIC;
  CREATE FUNCTION one() RETURNS integer LANGUAGE sql AS 'SELECT 1';
`

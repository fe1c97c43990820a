interface Item {
  id: number
}

// @@sql
export const objects = String.raw`
  CREATE SCHEMA handed AUTHORIZATION pg_database_owner;
  ALTER TABLE items OWNER TO pg_database_owner;
  ALTER FUNCTION one() OWNER TO pg_database_owner;
`

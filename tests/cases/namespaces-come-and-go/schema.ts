// @@manage(namespaces)

// @@sql
export const objects = String.raw`
  CREATE SCHEMA kept;
  CREATE SCHEMA "New One";
  CREATE DOMAIN implied.code AS text;
`

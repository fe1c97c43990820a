// @@manage(extensions)

// @@sql
export const objects = String.raw`
  CREATE EXTENSION pg_trgm VERSION '1.6';
`

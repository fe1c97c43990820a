interface Item {
  id: number
  name?: string
  mail?: string // @type(citext)
  // @@index([name gin_trgm_ops], using: gin, name: by_trigram)
}

// @@sql
export const objects = String.raw`
  CREATE EXTENSION citext;
  CREATE EXTENSION IF NOT EXISTS pg_trgm;
  CREATE EXTENSION IF NOT EXISTS plpgsql;
`

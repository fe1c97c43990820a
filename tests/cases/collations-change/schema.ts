// @@manage(collations)
interface Item {
  id: number
  name?: string // @collate(plain)
}

// @@sql
export const objects = String.raw`
  CREATE COLLATION plain (locale = 'C');
  CREATE COLLATION mixed (lc_collate = 'C', lc_ctype = 'POSIX');
  CREATE DOMAIN code AS text COLLATE mixed;
`

// @@manage(domains)
interface Item {
  id: number
  code?: string // @type(code)
}

// @@sql
export const objects = String.raw`
  CREATE DOMAIN code AS short CHECK (VALUE <> '');
  CREATE DOMAIN short AS varchar(3);
`

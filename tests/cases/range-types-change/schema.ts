// @@manage(types)
interface Item {
  id: number
  read?: string // @type(passages)
}

// @@sql
export const objects = String.raw`
  CREATE TYPE span AS RANGE (subtype = float8, subtype_diff = float8mi);
  CREATE TYPE words AS RANGE (subtype = text, collation = "C", multirange_type_name = passages);
`

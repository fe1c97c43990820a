interface Item {
  id: number
  span?: string // @type(span)
}

// @@sql
export const objects = String.raw`
  CREATE TYPE span AS RANGE (subtype = bigint);
`

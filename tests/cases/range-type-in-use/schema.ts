interface Item {
  id: number
  span?: string // @type(span)
  spans?: string // @type(span_multirange)
}

// @@sql
export const objects = String.raw`
CREATE TYPE span AS RANGE (subtype = bigint);
`

interface Item {
  id: number
  place?: string // @type(place)
}

// @@sql
export const objects = String.raw`
  CREATE TYPE place AS (zip text, floor bigint, street text);
`

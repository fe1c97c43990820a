interface Item {
  id: number
  place?: string // @type(place)
}

// @@sql
export const objects = String.raw`
  CREATE TYPE place AS (street text, city text, zip varchar(8));
  CREATE TYPE spare AS (a bigint);
`

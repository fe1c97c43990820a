interface Item {
  id: number
  price?: number // @type(price)
}

// @@sql
export const objects = String.raw`
  CREATE DOMAIN price AS numeric(6, 1);
`

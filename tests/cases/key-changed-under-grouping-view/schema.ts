interface Item {
  id: number // @identity
  shop: number
  note?: string
  // @@id([id, shop])
}

// @@sql
export const objects = String.raw`
CREATE VIEW notes AS SELECT id, shop, note FROM items GROUP BY id, shop;
`

export interface Item {
  id: number
  name?: string
}

// @@sql
export const objects = String.raw`
  CREATE VIEW names AS SELECT "nmae" FROM items;
`

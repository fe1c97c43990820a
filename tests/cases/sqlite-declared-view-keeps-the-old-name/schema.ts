export interface Item {
  id: number
  title?: string // @was(name)
}

// @@sql
export const objects = String.raw`
  CREATE VIEW names AS SELECT name FROM items;
`

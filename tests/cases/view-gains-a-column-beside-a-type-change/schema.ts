interface Item { id: number; n?: number; note?: string }
// @@sql
export const objects = String.raw`
CREATE VIEW numbers AS SELECT note, n FROM items;
`

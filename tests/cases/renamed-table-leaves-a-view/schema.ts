interface Item {
  id: number
  // @@was(olds)
}
// @@sql
export const objects = String.raw`
CREATE VIEW olds AS SELECT id FROM items;
`

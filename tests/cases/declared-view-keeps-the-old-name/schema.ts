interface Item {
  id: number
  amount?: number // @was(n)
}
// @@sql
export const objects = `CREATE VIEW numbers AS SELECT n FROM items`

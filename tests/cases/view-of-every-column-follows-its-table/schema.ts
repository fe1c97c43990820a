interface Item { id: number; fresh?: string }
// @@sql
export const objects = String.raw`
CREATE VIEW everything AS SELECT * FROM items;
CREATE VIEW all_again AS SELECT * FROM everything;
`

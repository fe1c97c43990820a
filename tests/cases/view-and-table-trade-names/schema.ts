// @@manage(views)
interface Item { id: number }
interface New { id: number }
// @@sql
export const objects = String.raw`
CREATE VIEW olds AS SELECT id FROM items;
CREATE VIEW both_kinds AS SELECT id FROM olds UNION SELECT id FROM news;
`

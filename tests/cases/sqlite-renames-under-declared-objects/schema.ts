export interface Item {
  // @@was(things)
  id: number
  title?: string // @was(name)
}

// @@sql
export const objects = String.raw`
  CREATE VIEW names AS SELECT id, title AS name FROM items;
  CREATE VIEW kinds AS SELECT id FROM items WHERE title <> "none";
  CREATE VIRTUAL TABLE search USING fts5(title, content=items, content_rowid=id);
`

export interface Item {
  id: number
  title?: string // @was(name)
  slug: string // @backfill(replace(title, ' ', '-'))
  remark?: string
}

// @@sql
export const objects = String.raw`
  CREATE VIEW names AS SELECT id, title, slug, remark FROM items;
  CREATE VIEW titles AS SELECT title FROM names;
  CREATE TRIGGER retitled AFTER UPDATE OF title ON items BEGIN UPDATE items SET remark = 'new' WHERE id = NEW.id; END;
`

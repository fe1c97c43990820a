export interface Item {
  id: number
  name?: string
}

// @@sql
export const objects = String.raw`
  CREATE TRIGGER add_short INSTEAD OF INSERT ON short_names BEGIN
    INSERT INTO names (name) VALUES (CASE WHEN NEW.name = '' THEN 'none;' ELSE NEW.name END);
  END;
  CREATE TRIGGER add_name INSTEAD OF INSERT ON names BEGIN INSERT INTO items (name) VALUES (NEW.name); END;
  CREATE VIEW short_names AS WITH short_names AS (SELECT name FROM names) SELECT name FROM short_names WHERE length(name) < 9;
  CREATE VIEW names AS SELECT id, name FROM items;
  CREATE VIRTUAL TABLE words USING fts5vocab(search, row);
  CREATE VIRTUAL TABLE search USING fts5(name, content='names', content_rowid='id');
`

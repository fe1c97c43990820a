interface Item {
  id: number
  name: string // @type(varchar(9))
}
// @@sql
export const objects = String.raw`
  CREATE UNIQUE INDEX stored_id ON stored (id);
  CREATE MATERIALIZED VIEW stored (id) WITH (fillfactor = 70) AS SELECT id FROM outer_view;
  ALTER VIEW outer_view ALTER COLUMN name SET DEFAULT 'a';
  CREATE VIEW outer_view AS SELECT * FROM inner_view WITH CASCADED CHECK OPTION;
  CREATE VIEW inner_view AS SELECT id, name FROM items WHERE name IN ('a', 'b');
`

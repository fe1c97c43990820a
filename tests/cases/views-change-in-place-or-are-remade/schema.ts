interface Item { id: number; n?: number }
// @@sql
export const objects = String.raw`
CREATE VIEW limited AS SELECT id FROM items LIMIT 6;
CREATE VIEW turned AS SELECT n::text, id FROM items;
CREATE VIEW newly_above AS SELECT n FROM turned;
CREATE MATERIALIZED VIEW becomes_stored AS SELECT n FROM items;
`

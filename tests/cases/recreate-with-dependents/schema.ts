interface Item {
  id: number
  n?: number
  name: string
  // @@recreate
}

// @@sql
export const objects = String.raw`
  CREATE VIEW numbers AS SELECT n FROM items;
  CREATE FUNCTION keep() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';
  CREATE TRIGGER keep BEFORE INSERT ON items FOR EACH ROW EXECUTE FUNCTION keep();
  CREATE POLICY positive ON items USING (n > 0);
  CREATE STATISTICS both_numbers ON id, n FROM items;
`

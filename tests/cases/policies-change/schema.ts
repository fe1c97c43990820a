// @@manage(policies)
interface Item {
  id: number
  kind?: string // @type(varchar(5))
}

// @@sql
export const objects = String.raw`
  CREATE POLICY same ON items FOR SELECT USING (kind IN ('a', 'b'));
  CREATE POLICY altered ON items TO pg_monitor USING (id > 2) WITH CHECK (kind IS NOT NULL);
  CREATE POLICY remade ON items AS RESTRICTIVE FOR UPDATE USING (true);
  CREATE POLICY added ON items FOR INSERT WITH CHECK (id > -1);
`

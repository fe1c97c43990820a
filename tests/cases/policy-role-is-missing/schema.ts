interface Item {
  id: number
}

// @@sql
export const objects = String.raw`
  CREATE POLICY own ON items TO no_such_reader USING (true);
`

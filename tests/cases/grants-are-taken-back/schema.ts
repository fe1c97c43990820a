// @@manage(grants)
interface Item {
  id: number
  name?: string
}

// @@sql
export const objects = String.raw`
  GRANT INSERT, DELETE ON items TO pg_monitor;
  GRANT SELECT (name) ON items TO pg_monitor;
`

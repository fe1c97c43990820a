interface Item {
  id: number
  name?: string
}

// @@sql
export const objects = String.raw`
  GRANT SELECT (id) ON items TO pg_monitor;
`

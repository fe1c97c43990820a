interface Item {
  id: number
}

// @@sql
export const objects = String.raw`
  GRANT INSERT ON items TO pg_monitor;
`

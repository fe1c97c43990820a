interface Item {
  id: number
  name?: string
}

// @@sql
export const objects = String.raw`
  REVOKE SELECT ON items FROM pg_monitor;
  GRANT SELECT (id) ON items TO pg_monitor;
`

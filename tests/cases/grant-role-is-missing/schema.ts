interface Item {
  id: number
}

// @@sql
export const objects = String.raw`
  GRANT SELECT ON items TO no_such_reader;
`

interface Item {
  id: number
}

// @@sql
export const objects = String.raw`
  GRANT SELECT ON itmes TO PUBLIC;
`

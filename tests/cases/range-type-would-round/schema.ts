interface Item {
  id: number
  span?: string // @type(span)
}

// @@sql
export const objects = `CREATE TYPE span AS RANGE (subtype = real)`

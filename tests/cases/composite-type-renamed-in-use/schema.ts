interface Item {
  id: number
  at?: string // @type(place)
  route?: string // @type(place[])
}
// @@manage(types)

// @@sql
export const objects = String.raw`
CREATE TYPE place AS (x integer, label text);
`

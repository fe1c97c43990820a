interface Item {
  id: number
  name: string
  slug: string // @backfill(lower(name)) @unique
}

interface Item {
  id: string
  copy: string // @backfill(id || '!') @unique
}

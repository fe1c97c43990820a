interface Item {
  id: number
  note: string // @backfill('filled')
  origin: string // @backfill('old') @default('new')
}

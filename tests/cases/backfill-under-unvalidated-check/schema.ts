interface Item {
  id: number
  n: number // @backfill(0)
}

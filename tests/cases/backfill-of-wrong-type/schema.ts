interface Item {
  id: number
  n: number // @backfill(now())
}

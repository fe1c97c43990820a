interface Item {
  id: number
  n: number
  share: number // @backfill(100 / n)
}

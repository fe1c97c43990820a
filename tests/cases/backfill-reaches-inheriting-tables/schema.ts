interface Log {
  n?: number
  twice?: number // @backfill(n * 2)
}

interface Cell {
  x: number; y: number
  twice: number // @backfill(sum * 2)
  sum: number
  // @@id([x, y])
}

interface Cell {
  x: number; y: number
  // @@id([x, y])
}

interface Item {
  id: number; a: number; b: number
  // @@check(a > 0)
}

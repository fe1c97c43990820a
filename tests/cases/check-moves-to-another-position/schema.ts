interface Item {
  id: number; a: number; b: number
  // @@check(b > 0)
  // @@check(a > 0)
}

interface Item {
  id: number
  // @@check(id > 0)
}

interface Item {
  id: number
  // @@check(no_such_function(id) > 0)
}

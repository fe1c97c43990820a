interface Item {
  id: number
  price: number // @type(numeric(8,2)) @default(1.5)
  // @@check(price > 0)
}

interface Item {
  id: number
  price: number // @using(price * 100) @default(150)
  // @@check(price > 0)
}

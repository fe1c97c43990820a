interface Item {
  id: number // @noDefault
  price?: number // @using(price * 100)
}

interface Item {
  id: number
  a?: number // @unique
  b?: number
}

interface Item {
  id: number
  n: number
  twice: number // @generated(n * 4) @index
  thrice: number // @generated(n * 3)
}

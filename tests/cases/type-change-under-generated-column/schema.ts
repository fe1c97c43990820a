interface Item {
  id: number
  n: number
  twice?: number // @generated(n * 2) @index(name: by_twice)
}

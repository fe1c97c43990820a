interface Item {
  id: number
  n: string // @unique
}

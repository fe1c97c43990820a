interface Item {
  id: number
  name: string // @unique
}

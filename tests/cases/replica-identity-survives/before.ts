interface Item {
  id: number
  code: string // @unique
}

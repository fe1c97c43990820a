interface Item {
  id: number // @noDefault
  name?: string // @unique
}

interface Item {
  id: number
  code: string // @default('x') @unique
}

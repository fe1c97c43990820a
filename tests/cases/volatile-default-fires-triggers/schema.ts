interface Item {
  id: number // @noDefault
  name?: string
  token: string // @default(uuid())
}

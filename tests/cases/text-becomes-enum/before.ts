interface Item {
  id: number
  state: string // @default('open')
}

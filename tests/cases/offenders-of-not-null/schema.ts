interface Item {
  id: number
  title: string // @was(name) @default('x')
}

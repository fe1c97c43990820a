interface Item {
  id: number
  code: string // @type(varchar(30)) @unique @default('x')
  price: number // @type(numeric(12,2))
  note: string
}

interface Item {
  id: number
  code: string // @type(varchar(3)) @unique @default('x')
  price: number // @type(numeric(5,2))
  note: string // @type(varchar(9))
}

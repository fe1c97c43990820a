interface Item {
  id: number
  code?: string // @type(varchar(3))
}

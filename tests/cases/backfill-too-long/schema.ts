interface Item {
  id: number
  name: string
  code: string // @type(varchar(2)) @backfill(name)
}

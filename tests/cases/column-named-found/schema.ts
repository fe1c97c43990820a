interface Item {
  id: number // @noDefault
  found?: string // @type(varchar(3))
  loud?: string // @backfill(upper(found))
}

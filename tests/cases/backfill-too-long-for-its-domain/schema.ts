interface Item {
  id: number // @noDefault
  name?: string
  code: string // @type(short) @backfill(name)
}

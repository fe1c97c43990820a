interface Item {
  id: number // @noDefault
  name?: string
  code: string // @type(code) @backfill(name)
}

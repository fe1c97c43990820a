interface Item {
  id: number // @noDefault
  name?: string
  loud?: string // @generated(upper(name))
  copy?: string // @backfill(loud)
}

interface Cache {
  id: number
  a: string
  b: string // @backfill(uper(a))
  // @@recreate
}

interface Item {
  id: number // @noDefault
  name?: string
  // @@table(archive.goods) @@was(items)
}

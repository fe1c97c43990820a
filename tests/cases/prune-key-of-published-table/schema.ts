interface Item {
  id: number // @noDefault
  name?: string
  // @@noKey
}

interface Item {
  id: number // @noDefault
  size?: number
  // @@noKey
}

interface Item {
  id: number
  doc: number
  size: number // @type(real)
  at: Date // @type(timestamp)
}

interface Item {
  id: number
  at: Date // @type(date)
}

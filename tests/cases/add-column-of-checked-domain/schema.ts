interface Item {
  id: number
  size?: number // @type(positive)
}

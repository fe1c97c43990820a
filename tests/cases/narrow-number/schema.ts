interface Item {
  id: number
  n: number // @type(smallint)
}

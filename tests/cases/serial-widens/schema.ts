interface Item {
  id: number // @type(bigserial)
}

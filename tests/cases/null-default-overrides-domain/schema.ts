interface Item {
  id: number
  n?: number // @type(five) @settings(nullDefault)
}

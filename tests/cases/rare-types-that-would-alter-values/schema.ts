interface Item {
  id: number // @noDefault
  host?: string // @type(cidr)
  letter?: string // @type("char")
  label?: string // @type(name)
  clock?: string // @type(time)
  zoned?: string // @type(time)
  price?: string // @type(money)
  span?: string // @type(interval day)
  stamps?: string // @type(timestamp[])
  bits?: string // @type(bit(4))
  area?: string // @type(point)
}

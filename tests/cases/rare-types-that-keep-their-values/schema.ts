interface Item {
  id: number // @noDefault
  code?: string // @type(shorter)
  host?: string // @type(cidr)
  clock?: string // @type(time)
  span?: string // @type(interval day)
}

interface Item {
  id: number // @noDefault
  nested?: string // @type(shorter)
  rounded?: string // @type(whole)
  ruled?: string // @type(whole)
  unwrapped?: string // @type(integer)
  listed?: string // @type(short[])
  mapped?: string // @type(short) @using(upper(mapped))
}

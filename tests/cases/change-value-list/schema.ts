interface Item {
  id: number
  v: string // @type(varchar(5))
  // @@check(v IN ('c','a'))
  // @@index([id]) WHERE v IN ('a', 'c')
}

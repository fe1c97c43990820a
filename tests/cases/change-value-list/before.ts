interface Item {
  id: number
  v: string // @type(varchar(5))
  // @@check(v IN ('b','a'))
  // @@index([id]) WHERE v IN ('a')
}

interface Item {
  id: number
  s: string
  v: string // @type(varchar(5))
  n: number
  // @@check(s IN ('b','a'))
  // @@check(v IN ('b','a'))
  // @@check(n BETWEEN 1 AND 5)
  // @@index([n]) WHERE s IN ('a')
  // @@index([s, lower(v)]) WHERE v IN ('a', 'b')
}

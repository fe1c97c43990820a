interface Item {
  id: number
  n?: number // @using(CAST(nullif(n, '') AS bigint))
}

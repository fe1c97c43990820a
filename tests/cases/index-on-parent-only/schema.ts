interface Event {
  kind?: number // @index(only)
  day?: number // @index(only)
  // @@noKey
  // @@partitionBy(LIST (kind))
}

interface Log {
  line: string
  size: number // @backfill(length(line))
  // @@noKey
}

interface Event {
  n: number
  day: number
  label?: string
  // @@noKey
  // @@partitionBy(RANGE (day))
}

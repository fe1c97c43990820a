interface Event {
  n: number
  day: number
  label?: string
  // @@id([n, day])
  // @@partitionBy(RANGE (day))
  // @@unique([day, n, label], constraint, name: events_once)
}

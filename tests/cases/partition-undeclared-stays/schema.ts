interface Event {
  n: number
  day: number
  label?: string
  // @@noKey
  // @@partitionBy(RANGE (day))
}

// @@sql
export const objects = String.raw`
  CREATE TABLE events_early PARTITION OF events FOR VALUES FROM (0) TO (10);
`

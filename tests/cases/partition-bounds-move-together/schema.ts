interface Event {
  n: number
  day: number
  label?: string
  // @@id([n, day])
  // @@partitionBy(RANGE (day))
}

interface Visit {
  n?: number
  day?: number
  // @@noKey
  // @@foreignKey([n, day], Event)
}

// @@sql
export const objects = String.raw`
  CREATE TABLE events_early PARTITION OF events FOR VALUES FROM (0) TO (12);
  CREATE TABLE events_late PARTITION OF events FOR VALUES FROM (12) TO (40);
`

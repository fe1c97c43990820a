interface Event {
  kind?: number
  day?: number
  // @@noKey
  // @@partitionBy(RANGE (day))
}

// @@sql
export const objects = String.raw`
CREATE TABLE events_rest PARTITION OF events DEFAULT;
`

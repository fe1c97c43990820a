interface Event {
  n: number
  day: number
  label?: string
  // @@id([n, day])
  // @@partitionBy(RANGE (day))
}

// @@sql
export const objects = String.raw`
  CREATE TABLE events_early PARTITION OF events FOR VALUES FROM (0) TO (10);
  CREATE TABLE events_late PARTITION OF events FOR VALUES FROM (10) TO (20);
  CREATE TABLE events_rest PARTITION OF events DEFAULT;
  CREATE TABLE events_next PARTITION OF events (label DEFAULT 'new' NOT NULL, CHECK (n > 0)) FOR VALUES FROM (20) TO (30);
`

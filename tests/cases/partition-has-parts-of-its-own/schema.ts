// @@manage(partitions, indexes, constraints)

interface Event {
  n: number
  day: number
  label?: string
  // @@noKey
  // @@partitionBy(RANGE (day))
  // @@index([label])
}

// @@sql
export const objects = String.raw`
  CREATE TABLE events_early PARTITION OF events FOR VALUES FROM (0) TO (10);
  CREATE TABLE events_late PARTITION OF events FOR VALUES FROM (10) TO (20) PARTITION BY HASH (n);
  CREATE TABLE events_even PARTITION OF events_late FOR VALUES WITH (MODULUS 2, REMAINDER 0);
  CREATE INDEX early_labels ON events_early (lower(label));
  CREATE INDEX late_days ON events_late (day);
  ALTER TABLE events_early ADD CONSTRAINT early_key PRIMARY KEY (n);
  ALTER TABLE events_early ADD CONSTRAINT early_positive CHECK (n > 0);
  ALTER INDEX events_early_label_idx RENAME TO early_by_label;
`

CREATE TABLE events (kind bigint, day bigint) PARTITION BY LIST (kind);
CREATE TABLE events_rest PARTITION OF events DEFAULT;
CREATE INDEX idx_events_kind ON ONLY events (kind);
INSERT INTO events VALUES (1, 1);

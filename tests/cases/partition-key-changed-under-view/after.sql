CREATE TABLE events (kind bigint, day bigint) PARTITION BY RANGE (day);
CREATE TABLE events_rest PARTITION OF events DEFAULT;
CREATE VIEW kinds AS SELECT kind FROM events;

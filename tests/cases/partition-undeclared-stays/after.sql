CREATE TABLE events (n bigint NOT NULL, day bigint NOT NULL, label text) PARTITION BY RANGE (day);
CREATE TABLE events_early PARTITION OF events FOR VALUES FROM (0) TO (10);
CREATE TABLE events_late PARTITION OF events FOR VALUES FROM (10) TO (20);
INSERT INTO events VALUES (1, 1, 'a'), (2, 12, 'b');

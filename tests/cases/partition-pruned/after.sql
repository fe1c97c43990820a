CREATE TABLE events (n bigint NOT NULL, day bigint NOT NULL, label text) PARTITION BY RANGE (day);
CREATE TABLE events_early PARTITION OF events FOR VALUES FROM (0) TO (10);
INSERT INTO events VALUES (1, 1, 'a');

CREATE TABLE events (n bigint NOT NULL, day bigint NOT NULL, label text) PARTITION BY RANGE (day);
ALTER TABLE events ADD PRIMARY KEY (n, day);
CREATE TABLE events_early PARTITION OF events FOR VALUES FROM (0) TO (10);
CREATE TABLE events_late (n bigint, day bigint, label text);
INSERT INTO events VALUES (1, 1, 'a');
INSERT INTO events_late VALUES (2, 12, 'b');

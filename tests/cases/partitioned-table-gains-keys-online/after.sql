CREATE TABLE events (n bigint NOT NULL, day bigint NOT NULL, label text) PARTITION BY RANGE (day);
CREATE TABLE events_early PARTITION OF events FOR VALUES FROM (0) TO (10);
CREATE TABLE events_late PARTITION OF events FOR VALUES FROM (10) TO (20) PARTITION BY HASH (n);
CREATE TABLE events_even PARTITION OF events_late FOR VALUES WITH (MODULUS 2, REMAINDER 0);
INSERT INTO events VALUES (1, 1, 'a'), (2, 12, 'b');
ALTER TABLE events ADD PRIMARY KEY (n, day), ADD CONSTRAINT events_once UNIQUE (day, n, label);

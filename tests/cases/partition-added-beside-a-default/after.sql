CREATE TABLE events (n bigint NOT NULL, day bigint NOT NULL, label text) PARTITION BY RANGE (day);
ALTER TABLE events ADD PRIMARY KEY (n, day);
CREATE TABLE events_early PARTITION OF events FOR VALUES FROM (0) TO (10);
CREATE TABLE events_late PARTITION OF events FOR VALUES FROM (10) TO (20);
CREATE TABLE events_rest PARTITION OF events DEFAULT;
CREATE TABLE events_next PARTITION OF events (label DEFAULT 'new' NOT NULL, CHECK (n > 0)) FOR VALUES FROM (20) TO (30);
INSERT INTO events VALUES (1, 1, 'a'), (2, 12, 'b');
INSERT INTO events VALUES (3, 50, 'c');

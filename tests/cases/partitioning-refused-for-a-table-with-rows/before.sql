CREATE TABLE events (n bigint NOT NULL, day bigint NOT NULL, label text);
INSERT INTO events VALUES (1, 1, 'a'), (2, 12, 'b');

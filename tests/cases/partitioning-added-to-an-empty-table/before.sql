CREATE TABLE events (n bigint NOT NULL, day bigint NOT NULL, label text);

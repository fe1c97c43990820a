CREATE TABLE logs (n bigint, twice bigint);
CREATE TABLE old_logs () INHERITS (logs);
CREATE TABLE older_logs () INHERITS (old_logs);
INSERT INTO older_logs SELECT n, n + n FROM generate_series(1, 900) n;

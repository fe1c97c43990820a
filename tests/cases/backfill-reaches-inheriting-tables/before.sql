CREATE TABLE logs (n bigint);
CREATE TABLE old_logs () INHERITS (logs);
CREATE TABLE older_logs () INHERITS (old_logs);
INSERT INTO older_logs SELECT generate_series(1, 900);

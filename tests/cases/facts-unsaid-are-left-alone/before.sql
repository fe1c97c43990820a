CREATE TYPE mood AS ENUM ('calm', 'cross');
CREATE TABLE notes (id bigint PRIMARY KEY, code bigint NOT NULL, body text, mood mood);
CREATE UNIQUE INDEX by_code ON notes (code);
INSERT INTO notes VALUES (1, 10, 'first', 'calm');
COMMENT ON TYPE mood IS 'How it felt';
COMMENT ON TABLE notes IS 'One line,
and "another" that isn''t short';
COMMENT ON COLUMN notes.body IS 'Free text';
COMMENT ON INDEX by_code IS 'For look-ups';
COMMENT ON CONSTRAINT notes_pkey ON notes IS 'The key';
ALTER TABLE notes ENABLE ROW LEVEL SECURITY, REPLICA IDENTITY FULL, CLUSTER ON by_code,
    SET (fillfactor = 70, toast.autovacuum_enabled = false),
    ALTER body SET STORAGE EXTERNAL, ALTER body SET STATISTICS 500, ALTER code SET (n_distinct = -1);

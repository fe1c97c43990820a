CREATE TABLE notes (id bigint PRIMARY KEY, body text) WITH (fillfactor = 50);
ALTER TABLE notes ENABLE ROW LEVEL SECURITY;
COMMENT ON TABLE notes IS 'Stays';
COMMENT ON COLUMN notes.body IS 'Goes';
INSERT INTO notes VALUES (1, 'first');

CREATE TABLE notes (id bigint PRIMARY KEY, body text);
COMMENT ON TABLE notes IS 'Stays';
INSERT INTO notes VALUES (1, 'first');

CREATE TYPE mood AS ENUM ('calm', 'cross');
CREATE TABLE notes (id bigint PRIMARY KEY, code bigint NOT NULL, body text, mood mood);
CREATE UNIQUE INDEX by_code ON notes (code);
INSERT INTO notes VALUES (1, 10, 'first', 'calm');

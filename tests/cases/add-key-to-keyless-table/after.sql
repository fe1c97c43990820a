CREATE TABLE logs (id text PRIMARY KEY DEFAULT gen_random_uuid()::text, line text NOT NULL);
INSERT INTO logs (line) VALUES ('a'), ('a'), ('b');

CREATE TABLE items (id INTEGER NOT NULL PRIMARY KEY, note TEXT NOT NULL, origin TEXT NOT NULL DEFAULT 'new');
INSERT INTO items VALUES (1, 'kept', 'old'), (2, 'filled', 'old');

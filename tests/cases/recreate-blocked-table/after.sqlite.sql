CREATE TABLE caches (id INTEGER NOT NULL PRIMARY KEY, body TEXT NOT NULL);
CREATE INDEX idx_caches_body ON caches (body);

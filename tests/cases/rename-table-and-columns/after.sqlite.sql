CREATE TABLE writers (id TEXT NOT NULL PRIMARY KEY DEFAULT (hex(randomblob(16))));
CREATE TABLE articles (
    id TEXT NOT NULL PRIMARY KEY DEFAULT (hex(randomblob(16))),
    title TEXT NOT NULL CONSTRAINT chk_articles_0 CHECK (title <> 'name'),
    writer_id TEXT NOT NULL REFERENCES writers
);
CREATE UNIQUE INDEX uq_articles_title ON articles (title);
CREATE INDEX lower_titles ON articles (lower(title)) WHERE title > '';
INSERT INTO writers VALUES ('w');
INSERT INTO articles VALUES ('p', 'a', 'w');

CREATE TABLE writers (id text PRIMARY KEY DEFAULT gen_random_uuid()::text);
CREATE TABLE articles (
    id text PRIMARY KEY DEFAULT gen_random_uuid()::text,
    title text NOT NULL CONSTRAINT chk_articles_0 CHECK (title <> 'name'),
    writer_id text NOT NULL CONSTRAINT fk_articles_writer_id REFERENCES writers
);
CREATE UNIQUE INDEX uq_articles_title ON articles (title);
CREATE INDEX lower_titles ON articles (lower(title)) WHERE title > '';
INSERT INTO writers VALUES ('w');
INSERT INTO articles VALUES ('p', 'a', 'w');

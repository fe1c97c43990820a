-- Only what the language can say, so applying the import must give the same catalog.
CREATE TABLE "order" (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    "user" TEXT NOT NULL DEFAULT 'it''s ) // @unique' COLLATE NOCASE,
    user_name VARCHAR(20) DEFAULT 'a
b',
    [userName] NVARCHAR(3) DEFAULT '`',
    `a "quoted" name` NUMERIC(12, 2) DEFAULT -1.5,
    "in" BOOLEAN NOT NULL DEFAULT 0,
    big UNSIGNED BIG INT,
    名前 TEXT,
    created_at DATETIME,
    updated_at DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    day DATE DEFAULT (date('now', '+2 days')),
    tags TEXT NOT NULL DEFAULT '[]',
    list JSON DEFAULT '[]',
    bytes BLOB DEFAULT x'00ff',
    twice INTEGER GENERATED ALWAYS AS (big * 2) STORED,
    shout TEXT AS (upper("user")),
    CONSTRAINT "odd ) name" CHECK ("user" <> ')'),
    UNIQUE ("user", big)
);
CREATE INDEX by_expression ON "order" (lower("user") DESC, big + 1, 名前 COLLATE NOCASE);
CREATE UNIQUE INDEX partial ON "order" (big) WHERE "user" IN ('a', 'b');
CREATE INDEX same_a ON "order" (day);
CREATE INDEX same_b ON "order" (day);

CREATE TABLE Orders (Id TEXT NOT NULL PRIMARY KEY, Code TEXT UNIQUE);
CREATE TABLE no_key (id INTEGER);
CREATE TABLE not_numbered (id INT NOT NULL PRIMARY KEY);
CREATE TABLE child (id INTEGER PRIMARY KEY REFERENCES "order" (id) ON DELETE CASCADE);
CREATE TABLE pairs (a INTEGER NOT NULL, b TEXT NOT NULL, c ANY, PRIMARY KEY (b, a)) STRICT, WITHOUT ROWID;
CREATE TABLE lone (id INTEGER NOT NULL PRIMARY KEY) WITHOUT ROWID;
CREATE TABLE links (
    a INTEGER,
    b TEXT,
    code TEXT REFERENCES Orders (Code) ON UPDATE CASCADE DEFERRABLE INITIALLY DEFERRED,
    FOREIGN KEY (b, a) REFERENCES pairs (b, a)
);
CREATE TABLE a_table_whose_name_is_longer_than_the_sixty_three_bytes_of_postgresql (
    id INTEGER PRIMARY KEY,
    a_column_whose_name_is_longer_than_the_sixty_three_bytes_of_postgresql TEXT UNIQUE
);

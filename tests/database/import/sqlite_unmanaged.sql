-- SQLite's looser habits, and what the language cannot say.
CREATE TABLE loose (
    id TEXT CONSTRAINT pk PRIMARY KEY,
    untyped,
    word TEXT DEFAULT bare,
    quoted TEXT DEFAULT "double",
    flag BOOL DEFAULT TRUE,
    void TEXT NOT NULL DEFAULT NULL,
    'single' INTEGER CHECK ("single" > 0 /* a remark */ AND [untyped] -- another
        IS NOT NULL),
    kind TEXT CHECK (kind IN ("a", "b")) UNIQUE ON CONFLICT REPLACE,
    CONSTRAINT twin CHECK (flag IN (0, 1)),
    CONSTRAINT twin CHECK (word <> ''),
    CHECK (word <> ''),
    UNIQUE (word),
    UNIQUE (word)
);
CREATE TABLE second (
    id SERIAL CONSTRAINT pk PRIMARY KEY,
    loose_id REFERENCES LOOSE,
    gone INTEGER REFERENCES no_such_table (id),
    not_unique TEXT REFERENCES loose (quoted),
    FOREIGN KEY (loose_id) REFERENCES loose (ID)
);
CREATE TABLE backwards (id INTEGER PRIMARY KEY DESC, n INTEGER CHECK (rowid > 0));
CREATE TABLE defaulted (id INTEGER PRIMARY KEY DEFAULT 0);
CREATE TABLE copied AS SELECT id, count(*) FROM loose;
CREATE VIEW words AS SELECT word FROM loose;
CREATE TRIGGER touched AFTER UPDATE ON loose BEGIN SELECT 1; END;
CREATE VIRTUAL TABLE search USING fts5(body);
ANALYZE;

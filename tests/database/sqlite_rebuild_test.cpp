#include "core/base/tr.h"
#include "core/plan/planner.h"
#include "tests/database/sqlite_fixture.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace mortise;
using namespace mortise::test;

class SqliteRebuildTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addRouteRows(); }
    void keepsChildRows();
    void keepsTriggersIndexesAndViews();
    void keepsOptionsCollationsAndGeneratedColumns();
    void keepsRowIdsAndTheHighestId();
    void keepsWhatIsNotModelled();
    void keepsAFullTextIndex();
    void rebuildsOnceForManyChanges();
    void altersInPlaceWhereItCan();
    void makesATimestampTrulyRequired();
    void convertsOnce();
    void renamesAndRebuilds();
    void renamesByCaseAlone();
    void renamesAnEnumValueInTheRows();
    void passesOverOldOrphans();
    void replacesAKeyThatOthersImply();
    void prunes();
    void recreates();
    void goesBack();
};

void SqliteRebuildTest::keepsChildRows() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(uR"(CREATE TABLE parents (id INTEGER PRIMARY KEY, name TEXT, boss REFERENCES parents);
        CREATE TABLE kids (parent REFERENCES parents ON DELETE CASCADE, other REFERENCES parents ON DELETE SET NULL);
        INSERT INTO parents VALUES (1, 'a', NULL), (2, 'b', 1); INSERT INTO kids VALUES (1, 2), (2, 1))"_s);
    const QString kids = db.definition(u"kids"_s);
    QCOMPARE(rebuildsIn(db.migrate(u"interface Parent { id: number; name: string }"_s, route)), 1);
    QCOMPARE(db.rows(u"SELECT * FROM kids"_s), QStringList({u"1|2"_s, u"2|1"_s}));
    QCOMPARE(db.definition(u"kids"_s), kids);
    QCOMPARE(db.value(u"SELECT \"table\" FROM pragma_foreign_key_list('parents')"_s), u"parents");
    db.execute(u"PRAGMA foreign_keys = ON; DELETE FROM parents WHERE id = 2"_s);
    QCOMPARE(db.value(u"SELECT * FROM kids"_s), u"1|NULL");
}

void SqliteRebuildTest::keepsTriggersIndexesAndViews() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(uR"(CREATE TABLE notes (id INTEGER PRIMARY KEY, body TEXT); CREATE TABLE log (entry);
        INSERT INTO notes VALUES (1, 'a');
        CREATE INDEX by_hand ON notes (lower(body) DESC) WHERE body <> '';
        CREATE TRIGGER one AFTER INSERT ON notes BEGIN INSERT INTO log VALUES ('one'); END;
        CREATE TRIGGER two AFTER INSERT ON NOTES BEGIN INSERT INTO log VALUES ('two'); END;
        CREATE TRIGGER gone AFTER DELETE ON notes BEGIN INSERT INTO log VALUES ('gone'); END;
        CREATE TRIGGER other AFTER DELETE ON log BEGIN DELETE FROM notes; END;
        CREATE VIEW bodies AS SELECT body FROM notes; CREATE VIEW shouts AS SELECT upper(body) FROM bodies;
        CREATE TRIGGER via INSTEAD OF INSERT ON bodies BEGIN INSERT INTO notes (body) VALUES (NEW.body); END;
        ANALYZE)"_s);
    const QString others = u"SELECT sql FROM sqlite_schema WHERE name <> 'notes' ORDER BY name"_s;
    const QStringList before = db.rows(others);
    db.migrate(u"interface Note { id: number; body: string }"_s, route);
    QCOMPARE(db.rows(others), before);
    QCOMPARE(db.value(u"SELECT count(*) FROM log"_s), u"0");
    QCOMPARE(db.value(u"SELECT count(*) > 0 FROM sqlite_stat1 WHERE idx = 'by_hand'"_s), u"1");
    db.execute(u"INSERT INTO bodies VALUES ('b')"_s);
    QCOMPARE(db.rows(u"SELECT * FROM shouts"_s), QStringList({u"A"_s, u"B"_s}));
    QCOMPARE(db.rows(u"SELECT * FROM log"_s), QStringList({u"two"_s, u"one"_s}));
}

void SqliteRebuildTest::keepsOptionsCollationsAndGeneratedColumns() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(uR"(CREATE TABLE tags (code TEXT COLLATE NOCASE PRIMARY KEY, n INT, anything ANY,
        twice INT AS (n * 2) STORED, half REAL GENERATED ALWAYS AS (n / 2.0)) STRICT, WITHOUT ROWID;
        INSERT INTO tags VALUES ('a', 3, '007'))"_s);
    db.migrate(
        u"interface Tag {\n code: string // @id\n n: number\n createdAt: Date\n on: boolean // @default(true)\n}"_s,
        route);
    QCOMPARE(db.value(u"SELECT strict, wr FROM pragma_table_list('tags')"_s), u"1|1");
    db.execute(u"UPDATE tags SET n = 5"_s);
    QCOMPARE(db.value(u"SELECT twice, half, anything, \"on\" FROM tags WHERE code = 'A'"_s), u"10|2.5|007|1");
}

void SqliteRebuildTest::keepsRowIdsAndTheHighestId() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(uR"(CREATE TABLE counts (id INTEGER PRIMARY KEY AUTOINCREMENT, n INT);
        INSERT INTO counts VALUES (1, 1), (90, 2); DELETE FROM counts WHERE id = 90;
        CREATE TABLE words (word TEXT, rowid TEXT); INSERT INTO words (_rowid_, word, rowid) VALUES (7, 'a', 'x');
        CREATE TABLE loners (n INT); INSERT INTO loners (rowid, n) VALUES (40, 1))"_s);
    db.migrate(u"interface Count { id: number; n: number }\ninterface Word {\n word: string // @id\n}\n"
               "interface Loner { id: number; n?: number }"_s,
               route);
    db.execute(u"INSERT INTO counts (n) VALUES (3)"_s);
    QCOMPARE(db.value(u"SELECT max(id) FROM counts"_s), u"91");
    QCOMPARE(db.value(u"SELECT * FROM sqlite_sequence"_s), u"counts|91");
    QCOMPARE(db.value(u"SELECT _rowid_, rowid FROM words"_s), u"7|x");
    QCOMPARE(db.value(u"SELECT id FROM loners"_s), u"40");
}

void SqliteRebuildTest::keepsWhatIsNotModelled() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(uR"(CREATE TABLE IF NOT EXISTS 'odds' ( -- the odd ones
        id INTEGER PRIMARY KEY ON CONFLICT REPLACE, -- never reused, they say
        /* a, b) */ [a b] UNSIGNED BIG INT CONSTRAINT there NOT NULL ON CONFLICT IGNORE DEFAULT -1,
        `kind` DEFAULT plain CHECK (odds.kind IN ("plain", "fancy")),
        owner REFERENCES nowhere (id) MATCH SIMPLE NOT NULL DEFERRABLE INITIALLY DEFERRED,
        n INT,
        UNIQUE (n DESC) ON CONFLICT IGNORE CHECK (n > 0));
        CREATE INDEX fancy ON odds (n) WHERE kind = "fancy";
        INSERT INTO odds (id, owner, n) VALUES (1, 9, 1))"_s);
    db.migrate(u"interface Odd { id: number; n: number }"_s, route);
    for (const char *kept :
         {"-- the odd ones", "PRIMARY KEY ON CONFLICT REPLACE, -- never reused, they say", "/* a, b) */",
          "[a b] UNSIGNED BIG INT CONSTRAINT there NOT NULL ON CONFLICT IGNORE DEFAULT -1",
          "DEFAULT plain CHECK (kind IN ('plain', 'fancy'))", "MATCH SIMPLE DEFERRABLE INITIALLY DEFERRED",
          "UNIQUE (n DESC) ON CONFLICT IGNORE", "CHECK (n > 0)"})
        QVERIFY2(db.definition(u"odds"_s).contains(QString::fromUtf8(kept)), kept);
    QCOMPARE(db.value(u"SELECT * FROM odds"_s), u"1|-1|plain|9|1");
    QVERIFY(db.definition(u"fancy"_s).endsWith(u"kind = 'fancy'"));
}

void SqliteRebuildTest::keepsAFullTextIndex() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(uR"(CREATE TABLE posts (body TEXT); INSERT INTO posts (rowid, body) VALUES (5, 'mortise joint');
        CREATE VIRTUAL TABLE search USING fts5(body, content = posts); INSERT INTO search (search) VALUES ('rebuild'))"_s);
    const Plan plan = db.migrate(u"interface Post { id: string; body: string }"_s, route, {.diff = {.prune = true}});
    QVERIFY(plan.diff.undeclared.isEmpty());
    QCOMPARE(db.value(u"SELECT body FROM search('joint')"_s), u"mortise joint");
    QCOMPARE(db.value(u"SELECT length(id), substr(id, 14, 2) FROM posts"_s), u"36|-4");
}

void SqliteRebuildTest::rebuildsOnceForManyChanges() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, a TEXT, b TEXT, c, d); "
                     "INSERT INTO items VALUES (1, '12', 'x', 0, 0)"_s);
    const Plan plan = db.migrate(u"interface Item {\n id: number\n a: number // @unique\n b: string // @default('y')\n"
                                 " updatedAt: Date\n parentId?: number // @references(Item)\n // @@check(a > 0)\n}"_s,
                                 route, {.diff = {.prune = true}});
    QCOMPARE(rebuildsIn(plan), 1);
    QCOMPARE(groupSteps(plan.steps).size(), 2);
    QCOMPARE(plan.steps.first().sql, u"PRAGMA foreign_keys = OFF");
    QCOMPARE(db.value(u"SELECT a, typeof(a), b FROM items"_s), u"12|integer|x");
}

void SqliteRebuildTest::altersInPlaceWhereItCan() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, old); CREATE INDEX by_old ON items (old); "
                     "INSERT INTO items VALUES (1, 2)"_s);
    const Plan plan = db.migrate(
        u"interface Item {\n id: number\n n: number // @default(0) @index\n off: boolean // @default(false)\n"
        " s: string // @default('')\n tags: string[]\n size?: 'small' | 'large'\n parentId?: number // @references(Item)\n}"_s,
        route, {.diff = {.prune = true}});
    QCOMPARE(rebuildsIn(plan), 0);
    QCOMPARE(db.value(u"SELECT * FROM items"_s), u"1|0|0||[]|NULL|NULL");
    QVERIFY(!db.accepts(u"UPDATE items SET size = 'huge'"_s));
    QVERIFY(!db.accepts(u"PRAGMA foreign_keys = ON; UPDATE items SET parent_id = 9"_s));
}

void SqliteRebuildTest::makesATimestampTrulyRequired() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY); INSERT INTO items VALUES (1)"_s);
    db.migrate(
        u"interface Item {\n id: number\n createdAt: Date\n due: Date // @default(now() + interval '2 days')\n}"_s,
        route);
    db.execute(u"INSERT INTO items (id) VALUES (2)"_s);
    QCOMPARE(db.rows(u"SELECT round(julianday(due) - julianday(created_at)) FROM items"_s), QStringList(2, u"2.0"_s));
    QVERIFY(!db.accepts(u"UPDATE items SET created_at = NULL"_s));
}

void SqliteRebuildTest::convertsOnce() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, price REAL, sold TEXT); "
                     "INSERT INTO items VALUES (1, 1.25, 'True'), (2, NULL, '0')"_s);
    db.migrate(
        u"interface Item {\n id: number\n price?: number // @using(round(items.price * 100))\n sold?: boolean\n}"_s,
        route);
    QCOMPARE(db.rows(u"SELECT price, sold FROM items"_s), QStringList({u"125|1"_s, u"NULL|0"_s}));
}

void SqliteRebuildTest::renamesAndRebuilds() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(uR"(CREATE TABLE olds (id INTEGER PRIMARY KEY, name TEXT CHECK (name <> 'name'), n INT);
        CREATE TABLE kids (id INTEGER PRIMARY KEY, old INT REFERENCES olds (id)); CREATE INDEX by_name ON olds (name);
        CREATE VIEW names AS SELECT name FROM olds;
        CREATE TRIGGER bump AFTER UPDATE OF name ON olds BEGIN UPDATE olds SET n = n + 1 WHERE name = NEW.name; END;
        INSERT INTO olds VALUES (1, 'a', 0); INSERT INTO kids VALUES (1, 1))"_s);
    db.migrate(u"interface Fresh {\n // @@was(olds)\n id: number\n title: string // @was(NAME)\n}\n"
               "interface Kid { id: number; old: number }"_s,
               route);
    db.execute(u"UPDATE freshs SET title = 'b'"_s);
    QCOMPARE(db.value(u"SELECT (SELECT * FROM names), n FROM freshs"_s), u"b|1");
    QVERIFY(!db.accepts(u"UPDATE freshs SET title = 'name'"_s));
    QCOMPARE(db.value(u"SELECT \"table\" FROM pragma_foreign_key_list('kids')"_s), u"freshs");
    QCOMPARE(db.value(u"SELECT name FROM pragma_index_info('by_name')"_s), u"title");
}

void SqliteRebuildTest::renamesByCaseAlone() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(u"CREATE TABLE ITEMS (ID INTEGER PRIMARY KEY, Name TEXT); INSERT INTO items VALUES (1, 'a')"_s);
    QVERIFY(db.plan(u"interface Item { id: number; name?: string }"_s).isEmpty());
    db.migrate(u"interface Item {\n // @@was(ITEMS)\n id: number\n name?: string // @was(Name)\n}"_s, route);
    QCOMPARE(db.value(u"SELECT name FROM sqlite_schema"_s), u"items");
    QCOMPARE(db.rows(u"SELECT name FROM pragma_table_info('items')"_s), QStringList({u"ID"_s, u"name"_s}));
}

void SqliteRebuildTest::renamesAnEnumValueInTheRows() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db({});
    const QString model = u"\ninterface Task { id: number; state: State }"_s;
    db.migrate(u"enum State { Open = 'open', Wont = \"won't\" }"_s + model, route);
    db.execute(u"INSERT INTO tasks VALUES (1, 'open'), (2, 'won''t')"_s);
    QCOMPARE(db.blocker(u"enum State { Open = 'open' }"_s + model).count, 1);
    db.migrate(u"enum State {\n Todo = 'todo', // @was(open)\n Wont = \"won't\",\n Done = 'done'\n}"_s + model, route);
    QCOMPARE(db.rows(u"SELECT state FROM tasks"_s), QStringList({u"todo"_s, u"won't"_s}));
    QVERIFY(!db.accepts(u"UPDATE tasks SET state = 'open'"_s));
}

void SqliteRebuildTest::passesOverOldOrphans() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(uR"(CREATE TABLE parents (id INTEGER PRIMARY KEY, name TEXT);
        CREATE TABLE kids (parent REFERENCES parents); CREATE TABLE mismatched (name REFERENCES parents (name));
        INSERT INTO parents VALUES (1, 'a'); INSERT INTO kids VALUES (1), (404))"_s);
    db.migrate(u"interface Parent { id: number; name: string }"_s, route);
    QCOMPARE(db.value(u"SELECT count(*) FROM kids"_s), u"2");
}

void SqliteRebuildTest::replacesAKeyThatOthersImply() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(uR"(CREATE TABLE parents (code TEXT PRIMARY KEY); CREATE TABLE kids (parent REFERENCES parents);
        INSERT INTO parents VALUES ('a'); INSERT INTO kids VALUES ('a'))"_s);
    QVERIFY(db.blocker(u"interface Parent { id: number; code: string }"_s).message.contains(u"kids"));
    db.migrate(u"interface Parent {\n id: number\n code: string // @unique\n}"_s, route);
    QCOMPARE(db.value(u"SELECT \"to\" FROM pragma_foreign_key_list('kids')"_s), u"code");
    QCOMPARE(db.rows(u"PRAGMA foreign_key_check"_s), QStringList());
}

void SqliteRebuildTest::prunes() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(uR"(CREATE TABLE owners (id INTEGER PRIMARY KEY);
        CREATE TABLE items (id INTEGER PRIMARY KEY, owner REFERENCES owners ON DELETE CASCADE,
            code UNIQUE CHECK (n > 0), n INT);
        INSERT INTO owners VALUES (1); INSERT INTO items VALUES (1, 1, 'a', 2))"_s);
    const Plan plan = db.migrate(u"interface Item {\n id: number\n n?: number\n // @@check(n > 0)\n}"_s, route,
                                 {.diff = {.prune = true}});
    QVERIFY(plan.destroysData());
    QCOMPARE(db.value(u"SELECT * FROM items"_s), u"1|2");
    QCOMPARE(db.value(u"SELECT name FROM sqlite_schema"_s), u"items");
    QVERIFY(!db.accepts(u"UPDATE items SET n = 0"_s));
}

void SqliteRebuildTest::recreates() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY); INSERT INTO items VALUES (1)"_s);
    const Plan plan = db.migrate(u"interface Item {\n // @@recreate\n id: number\n n: number\n}"_s, route);
    db.execute(u"INSERT INTO items VALUES (2, 2)"_s);
    QVERIFY(db.runScript(exportScript(plan, Session(db.url()).dialect())).err.contains(u"may have run already"));
    QCOMPARE(db.value(u"SELECT * FROM items"_s), u"2|2");
}

void SqliteRebuildTest::goesBack() {
    QFETCH_GLOBAL(Route, route);
    SqliteFixture db(
        uR"(CREATE TABLE items (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT CHECK (name <> ''), n TEXT);
        CREATE TABLE gone (a UNIQUE ON CONFLICT IGNORE); CREATE INDEX by_a ON gone (a DESC);
        INSERT INTO items VALUES (1, 'a', '5'))"_s);
    const QStringList before = db.catalog();
    const Plan forward =
        db.migrate(u"interface Item {\n id: number\n title: string // @was(name) @unique\n n?: number\n"
                   " createdAt: Date\n}\ninterface Extra { id: string }"_s,
                   route, {.diff = {.prune = true}});
    db.goBack(forward);
    QCOMPARE(db.catalog(), before);
    QCOMPARE(db.value(u"SELECT * FROM items"_s), u"1|a|5");
}

MORTISE_TEST_SUITE(SqliteRebuildTest)
#include "sqlite_rebuild_test.moc"

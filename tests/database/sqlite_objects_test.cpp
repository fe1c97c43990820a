#include "core/base/tr.h"
#include "core/language/writer.h"
#include "core/project/engines.h"
#include "tests/database/sqlite_fixture.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace mortise;
using namespace mortise::test;

class SqliteObjectsTest : public QObject {
    Q_OBJECT

private slots:
    void pointsAtBadStatements_data();
    void pointsAtBadStatements();
    void findsNoCycleInNamesOfOtherThings();
    void refusesTheNameOfAModel();
    void seesADifference_data();
    void seesADifference();
    void saysWhenAVirtualTableLosesValues_data();
    void saysWhenAVirtualTableLosesValues();
    void keepsAVirtualTableWhoseValuesWouldChange();
    void dropsNothingThatTheScriptDoesNotKnow();
    void warnsOfWhatOnlyTheApplicationCanJudge();
    void refusesToDropTheTableOfADeclaredTrigger();
    void keepsTheOldTriggerUntilTheBackfillEnds();
    void keepsAnOpenBackfillAheadOfANewTrigger();
    void importBuildsTheSameCatalog();
    void guardedScriptKeepsObjectsInStep();
};

namespace {

QString namedItemsSql(const QString &more = {}) {
    return u"CREATE TABLE items (id INTEGER PRIMARY KEY, name TEXT); INSERT INTO items VALUES (1, 'a'), (2, 'b');"_s +
           more;
}

QString namedItemsWith(const QString &objects, const QString &fields = {}) {
    return u"export interface Item {\n  id: number\n  name?: string\n%1\n}\n// @@sql\nexport const objects = `%2`\n"_s
        .arg(fields, objects);
}

ObjectReading readingOfSqlite(const QString &sql) {
    return dialectNamed(u"sqlite"_s).syntax().readObjects({{sql, {}, {u"a.sql"_s, 100, 100 + int(sql.size()), 10, 1}}});
}

} // namespace

void SqliteObjectsTest::pointsAtBadStatements_data() {
    QTest::addColumn<QString>("sql");
    QTest::addColumn<QString>("message");
    QTest::addColumn<QString>("marked");
    QTest::addColumn<int>("line");
    const auto row = [](const char *name, const char *sql, const char *message, const char *marked, int line) {
        QTest::newRow(name) << u"CREATE VIEW first AS SELECT 'größe;';\n"_s + QString::fromUtf8(sql)
                            << QString::fromUtf8(message) << QString::fromUtf8(marked) << line;
    };
    row("view", "CREATE VIEW v AS\nSELECT 'ü' FROM WHERE", "syntax error", "WHERE", 12);
    row("trigger body", "CREATE TRIGGER t AFTER INSERT ON x BEGIN\nSELECT 1;\nSELEC 2; END", "syntax error", "SELEC",
        13);
    row("no object", "DELETE FROM x;", "DELETE does not define an object", "DELETE FROM x", 11);
    row("twice", "CREATE VIRTUAL TABLE First USING dbstat", "a.sql:10", "CREATE VIRTUAL TABLE First USING dbstat", 11);
    row("temporary", "CREATE TEMP VIEW v AS SELECT 1", "Remove TEMP", "v", 11);
    row("table", "CREATE TABLE t (a)", "declared by models", "CREATE TABLE t (a)", 11);
    row("grant", "GRANT ALL ON t TO me", "@@sql(postgres)", "GRANT ALL ON t TO me", 11);
    row("function", "CREATE FUNCTION f() AS $$ a; b; $$", "@@sql(postgres)", "CREATE FUNCTION f() AS $$ a", 11);
    row("other trigger", "CREATE TRIGGER t AFTER INSERT ON x EXECUTE FUNCTION f(); CREATE VIEW v AS SELECT 1",
        "@@sql(postgres)", "EXECUTE", 11);
    row("cycle", "CREATE VIEW a AS SELECT * FROM B;\nCREATE VIEW b AS SELECT 1 FROM first, (a JOIN first)",
        "view a → view b → view a", "CREATE VIEW a AS SELECT * FROM B", 11);
    row("itself", "CREATE VIEW a AS SELECT 1 IN a", "view a → view a", "CREATE VIEW a AS SELECT 1 IN a", 11);
}

void SqliteObjectsTest::pointsAtBadStatements() {
    QFETCH(QString, sql);
    QFETCH(QString, message);
    const ObjectReading reading = readingOfSqlite(sql);
    QCOMPARE(reading.problems.size(), 1);
    const auto &[text, range] = reading.problems.first();
    QVERIFY2(text.contains(message), qPrintable(text));
    QTEST(sql.sliced(range.begin - 100, range.end - range.begin), "marked");
    QTEST(range.line, "line");
}

void SqliteObjectsTest::findsNoCycleInNamesOfOtherThings() {
    const ObjectReading reading = readingOfSqlite(uR"(
        CREATE VIEW a AS WITH x AS (SELECT 1), b(a) AS (SELECT 2) SELECT a, a IN (a, 'a') FROM x, b ORDER BY 1, a;
        CREATE VIEW b AS SELECT a IS DISTINCT FROM b, max(a, b) FROM a AS b JOIN t USING (a, b) GROUP BY a, b)"_s);
    QVERIFY2(reading.problems.isEmpty(), qPrintable(reading.problems.value(0).message));
    QCOMPARE(reading.objects.size(), 2);
}

void SqliteObjectsTest::refusesTheNameOfAModel() {
    try {
        SqliteFixture({}).plan(namedItemsWith(u"CREATE VIEW Items AS SELECT 1"_s));
        QFAIL("The plan was made.");
    } catch (const Error &error) {
        QVERIFY2(error.message.startsWith(u"schema.ts:7: The view Items is declared twice"), error.what());
    }
}

void SqliteObjectsTest::seesADifference_data() {
    QTest::addColumn<QString>("live");
    QTest::addColumn<QString>("declared");
    QTest::newRow("string") << u"'a'"_s << u"'A'"_s;
    QTest::newRow("double-quoted string") << u"\"a\""_s << u"\"A\""_s;
    QTest::newRow("string or column") << u"'name'"_s << u"name"_s;
    QTest::newRow("null or string") << u"NULL"_s << u"\"null\""_s;
}

void SqliteObjectsTest::seesADifference() {
    QFETCH(QString, live);
    QFETCH(QString, declared);
    const QString view = u"CREATE VIEW v AS SELECT id FROM items WHERE name IS "_s;
    SqliteFixture db(namedItemsSql(view + live));
    QVERIFY(!db.migrate(namedItemsWith(view + declared)).needsConfirmDestroy());
    QCOMPARE(db.definition(u"v"_s), view + declared);
}

void SqliteObjectsTest::saysWhenAVirtualTableLosesValues_data() {
    QTest::addColumn<QString>("from");
    QTest::addColumn<QString>("to");
    QTest::addColumn<bool>("loses");
    const QString own = u"fts5(name, extra)"_s;
    const QString external = u"fts5(name, content=items)"_s;
    QTest::newRow("another tokenizer") << own << u"fts5(extra, name, tokenize=ascii)"_s << false;
    QTest::newRow("a column less") << own << u"fts5(name)"_s << true;
    QTest::newRow("to contentless") << own << u"fts5(name, extra, content='')"_s << true;
    QTest::newRow("to external") << own << external << true;
    QTest::newRow("from external") << external << own << false;
    QTest::newRow("from contentless") << u"fts5(name, content='')"_s << external << true;
}

void SqliteObjectsTest::saysWhenAVirtualTableLosesValues() {
    QFETCH(QString, from);
    QFETCH(QString, to);
    const QString create = u"CREATE VIRTUAL TABLE search USING "_s;
    SqliteFixture db(namedItemsSql(create + from + u"; INSERT INTO search (rowid, name) SELECT id, name FROM items"_s));
    QTEST(db.migrate(namedItemsWith(create + to)).needsConfirmDestroy(), "loses");
    QCOMPARE(db.value(u"SELECT rowid FROM search('b')"_s), u"2"_s);
}

void SqliteObjectsTest::keepsAVirtualTableWhoseValuesWouldChange() {
    const SqliteFixture db(
        namedItemsSql(u"CREATE VIRTUAL TABLE spans USING rtree(id, a, b); INSERT INTO spans VALUES (1, 0.5, 1.5)"_s));
    const QString before = db.dump();
    const Plan plan = db.plan(namedItemsWith(u"CREATE VIRTUAL TABLE spans USING rtree_i32(id, a, b)"_s));
    const QString report = Session(db.url()).apply(plan, {}).report(plan.steps);
    QVERIFY2(report.contains(u"would not hold every row as it is"), qPrintable(report));
    QCOMPARE(db.dump(), before);
}

void SqliteObjectsTest::dropsNothingThatTheScriptDoesNotKnow() {
    const QString objects = u"CREATE VIEW v AS SELECT %1; CREATE VIRTUAL TABLE notes USING fts5(%2);"_s;
    const SqliteFixture source(namedItemsSql(objects.arg(u"1"_s, u"a"_s)));
    const QString script =
        exportScript(source.plan(namedItemsWith(objects.arg(u"2"_s, u"a, b"_s))), dialectOf(source.url()));
    for (const QString &other :
         {objects.arg(u"1"_s, u"a, c"_s),
          objects.arg(u"1"_s, u"a"_s) + u"CREATE TRIGGER t INSTEAD OF DELETE ON v BEGIN SELECT 1; END"_s}) {
        const SqliteFixture db(namedItemsSql(other));
        const QString before = db.dump();
        QVERIFY(db.runScript(script, OnError::CarryOn).err.contains(u"Mortise stopped"));
        QCOMPARE(db.dump(), before);
    }
}

void SqliteObjectsTest::warnsOfWhatOnlyTheApplicationCanJudge() {
    SqliteFixture db(namedItemsSql());
    QVERIFY(db.blocker(namedItemsWith(u"CREATE VIEW v AS SELECT slug(id), nmae FROM items"_s))
                .message.contains(u"no such column: nmae"));
    const QString warnings = db.migrate(namedItemsWith(uR"(CREATE VIEW v AS SELECT slug(name) FROM items;
        CREATE VIEW w AS SELECT id FROM items WHERE name = "jug")"_s))
                                 .warnings.join(u'\n');
    QVERIFY2(warnings.contains(u"no such function: slug") && warnings.contains(u"\"jug\" is no column"),
             qPrintable(warnings));
}

void SqliteObjectsTest::refusesToDropTheTableOfADeclaredTrigger() {
    const QString trigger = u"CREATE TRIGGER t AFTER INSERT ON logs BEGIN SELECT 1; END"_s;
    const SqliteFixture db(namedItemsSql(u"CREATE TABLE logs (entry);"_s + trigger));
    QVERIFY(db.blocker(namedItemsWith(trigger), {.diff = {.prune = true}}).message.contains(u"the plan drops logs"));
}

void SqliteObjectsTest::keepsTheOldTriggerUntilTheBackfillEnds() {
    const QString trigger = u"CREATE TRIGGER t AFTER INSERT ON items BEGIN INSERT INTO logs VALUES (NEW.%1); END"_s;
    SqliteFixture db(namedItemsSql(u"CREATE TABLE logs (entry);"_s + trigger.arg(u"name"_s)));
    const QString schema = namedItemsWith(trigger.arg(u"loud"_s), u"loud: string // @backfill(upper(name))"_s);
    QVERIFY(!db.applyInBatches(schema, 1, [](int) { return false; }).ok());
    db.execute(u"INSERT INTO items (name) VALUES ('during')"_s);
    db.migrate(schema);
    db.execute(u"INSERT INTO items (name, loud) VALUES ('after', 'AFTER')"_s);
    QCOMPARE(db.rows(u"SELECT entry FROM logs"_s), QStringList({u"during"_s, u"AFTER"_s}));
}

void SqliteObjectsTest::keepsAnOpenBackfillAheadOfANewTrigger() {
    SqliteFixture db(namedItemsSql());
    const QString field = u"loud: string // @backfill(upper(name))"_s;
    db.migrate(namedItemsWith({}, field), Route::Apply, {.keepFillTrigger = true});
    db.migrate(namedItemsWith(u"CREATE TRIGGER tidy AFTER INSERT ON items BEGIN "
                              "UPDATE items SET name = trim(name) WHERE id = NEW.id; END"_s,
                              field));
    db.execute(u"INSERT INTO items VALUES (3, ' c ', 'own'), (4, ' d ', NULL)"_s);
    QCOMPARE(db.rows(u"SELECT loud FROM items WHERE id > 2"_s), QStringList({u"own"_s, u"D"_s}));
}

void SqliteObjectsTest::importBuildsTheSameCatalog() {
    SqliteFixture source(uR"(
        CREATE TABLE tags (name TEXT NOT NULL ON CONFLICT IGNORE, slug TEXT UNIQUE ON CONFLICT REPLACE,
            PRIMARY KEY (name) ON CONFLICT FAIL);
        CREATE VIEW later AS SELECT `name`, '${x}\' AS odd FROM "All Tags" -- with a remark
        ;
        CREATE VIEW "All Tags" (name) AS SELECT name FROM Tags;
        CREATE TRIGGER z INSTEAD OF INSERT ON later BEGIN INSERT INTO tags (name) VALUES (NEW.name); END;
        CREATE TRIGGER a INSTEAD OF INSERT ON later BEGIN SELECT RAISE(ABORT, 'no name') WHERE NEW.name = ''; END;
        CREATE VIRTUAL TABLE search USING fts4(content="tags");
        CREATE VIRTUAL TABLE spans USING rtree(id, a, b))"_s);
    const QString text = Session(source.url()).importSchema({.all = true}).text;
    QVERIFY2(!text.contains(u"spans_node") && !text.contains(u"cannot declare"), qPrintable(text));
    const PlanOptions prune{.diff = {.prune = true}};
    QVERIFY(source.plan(text, prune).isEmpty());
    SqliteFixture built({});
    built.migrate(text, Route::Apply, prune);
    QCOMPARE(built.catalog(), source.catalog());
    const QString triggers = u"SELECT name FROM sqlite_schema WHERE type = 'trigger' ORDER BY rowid"_s;
    QCOMPARE(built.rows(triggers), source.rows(triggers));
}

void SqliteObjectsTest::guardedScriptKeepsObjectsInStep() {
    const QString objects = uR"(CREATE TRIGGER t INSTEAD OF DELETE ON v BEGIN DELETE FROM items; END;
        CREATE VIRTUAL TABLE search USING fts5(%1, content=v, content_rowid=id);
        CREATE VIEW v AS SELECT id, name || ' %2' AS name FROM items)"_s;
    SqliteFixture db(namedItemsSql());
    const Dialect &dialect = dialectOf(db.url());
    const auto run = [&](const QString &schema) {
        return db.runScript(dialect.guardedScript(dialect.resolve(schemaFromText(schema), {})));
    };
    for (const QString &word : {u"old"_s, u"new"_s, u"new"_s}) {
        const QString schema = namedItemsWith(objects.arg(u"name"_s, word));
        QCOMPARE(run(schema).err, QString());
        QVERIFY(db.plan(schema).isEmpty());
        QCOMPARE(db.value(u"SELECT count(*) FROM search('%1')"_s.arg(word)), u"2"_s);
    }
    QVERIFY(run(namedItemsWith(objects.arg(u"id"_s, u"new"_s))).err.contains(u"has another definition"));
}

MORTISE_TEST_SUITE(SqliteObjectsTest)
#include "sqlite_objects_test.moc"

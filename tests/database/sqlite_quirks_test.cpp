#include "core/base/tr.h"
#include "tests/database/sqlite_fixture.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace mortise;
using namespace mortise::test;

/// What SQLite allows and other databases do not.
class SqliteQuirksTest : public QObject {
    Q_OBJECT

private slots:
    void keepsDoubleQuotedStrings_data() { addRouteRows(); }
    void keepsDoubleQuotedStrings();
    void leavesDoubleQuotedNamesAlone();
    void keepsCarriageReturnsInValues_data() { addRouteRows(); }
    void keepsCarriageReturnsInValues();
    void writesNoCarriageReturnAsWhiteSpace();
    void numbersNoKeyThatHasAnotherValue();
    void findsWhatIsNoBooleanInAStrictTable();
    void warnsOfSqlThatKeepsARenamedValue();
    void fillsAlongAnyKey();
    void findsATableNameThatAnIndexHas();
};

void SqliteQuirksTest::keepsDoubleQuotedStrings() {
    QFETCH(Route, route);
    for (const QString &member : {u"a?: string"_s, u"a: string"_s}) { // in place, and by a rebuild
        SqliteFixture db(uR"(CREATE TABLE items (id INTEGER PRIMARY KEY, a TEXT CHECK (a IN ("on", "state")));
            CREATE INDEX by_a ON items (a) WHERE a = "state"; CREATE VIEW words AS SELECT "state" AS word FROM items;
            INSERT INTO items VALUES (1, 'state'))"_s);
        db.migrate(u"interface Item {\n id: number\n %1\n state: string // @default('x')\n}"_s.arg(member), route);
        QCOMPARE(db.value(u"SELECT word FROM words"_s), u"state");
        QVERIFY(db.accepts(u"INSERT INTO items (a) VALUES ('state')"_s));
    }
}

void SqliteQuirksTest::leavesDoubleQuotedNamesAlone() {
    SqliteFixture db(uR"(CREATE TABLE codes (code TEXT PRIMARY KEY);
        CREATE TABLE items (id INTEGER PRIMARY KEY, a TEXT REFERENCES "codes" ("code")))"_s);
    QCOMPARE(db.migrate(u"interface Item {\n id: number\n code?: string\n}"_s).steps.size(), 1);
}

void SqliteQuirksTest::keepsCarriageReturnsInValues() {
    QFETCH(Route, route);
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, a TEXT DEFAULT 'a\r\nb', b TEXT)"_s);
    db.migrate(u"interface Item {\n id: number\n b: string\n}"_s, route);
    db.execute(u"INSERT INTO items (b) VALUES ('')"_s);
    QCOMPARE(db.value(u"SELECT hex(a) FROM items"_s), u"610D0A62");
}

// A migration file cannot hold one.
void SqliteQuirksTest::writesNoCarriageReturnAsWhiteSpace() {
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, b TEXT CHECK (b\r\n<> ''));"
                     "CREATE TRIGGER noted AFTER INSERT ON items\r\nBEGIN -- why\r\n SELECT 1;\r\nEND"_s);
    const Plan plan = db.migrate(u"interface Item {\n id: number\n b: string\n}"_s);
    QCOMPARE(rebuildsIn(plan), 1);
    for (const Step &step : plan.steps)
        QVERIFY2(!step.sql.contains(u'\r'), qPrintable(step.sql));
}

void SqliteQuirksTest::numbersNoKeyThatHasAnotherValue() {
    for (const QString &id : {u"NULL"_s, u"'x'"_s}) {
        const SqliteFixture db(
            u"CREATE TABLE items (id INT PRIMARY KEY); INSERT INTO items VALUES (%1), (5)"_s.arg(id));
        QCOMPARE(db.blocker(u"interface Item { id: number }"_s).count, 1);
    }
}

void SqliteQuirksTest::findsWhatIsNoBooleanInAStrictTable() {
    const SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, v TEXT) STRICT;"
                           "INSERT INTO items (v) VALUES ('yes'), ('2')"_s);
    QCOMPARE(db.blocker(u"interface Item {\n id: number\n v?: boolean\n}"_s).count, 1);
}

void SqliteQuirksTest::warnsOfSqlThatKeepsARenamedValue() {
    const SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, state TEXT CHECK (state IN ('shut')));"
                           "CREATE UNIQUE INDEX one_shut ON items (state) WHERE state = 'shut';"
                           "CREATE VIEW done AS SELECT * FROM items WHERE state = 'shut';"
                           "CREATE VIEW other AS SELECT 'shut'"_s);
    const Plan plan = db.plan(
        u"enum State {\n Closed = 'closed', // @was(shut)\n}\ninterface Item {\n id: number\n state?: State\n}"_s);
    const QString warnings = plan.warnings.join(u'\n');
    QVERIFY2(warnings.contains(u": view done, index one_shut."), qPrintable(warnings));
}

void SqliteQuirksTest::fillsAlongAnyKey() {
    SqliteFixture db(u"CREATE TABLE items (k PRIMARY KEY) WITHOUT ROWID; INSERT INTO items VALUES (-1e999), (1e999), "
                     "('Inf'), ('1'), (CAST(x'fe' AS TEXT)), (CAST(x'ff' AS TEXT))"_s);
    const QString schema = u"interface Item {\n k: string // @id @type(blob)\n v: string // @backfill(typeof(k))\n}"_s;
    const Plan plan = db.plan(schema);
    RunOptions options;
    options.pace.batchSize = 1;
    const Outcome outcome = Session(db.url()).apply(plan, options);
    QVERIFY2(outcome.ok(), qPrintable(outcome.report(plan.steps)));
    QCOMPARE(db.value(u"SELECT count(*) FROM items WHERE v = typeof(k)"_s), u"6");
}

void SqliteQuirksTest::findsATableNameThatAnIndexHas() {
    const SqliteFixture db(u"CREATE TABLE others (v); CREATE INDEX items ON others (v)"_s);
    QVERIFY(db.blocker(u"interface Item { id: number }"_s).message.contains(u"already an index"));
}

MORTISE_TEST_SUITE(SqliteQuirksTest)
#include "sqlite_quirks_test.moc"

#include "core/base/tr.h"
#include "core/project/engines.h"
#include "tests/database/sqlite_fixture.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace mortise;
using namespace mortise::test;

/// SQL that was planned on one database and runs on another, with no preflight, as a migration does.
class SqliteElsewhereTest : public QObject {
    Q_OBJECT

private slots:
    void stopsBeforeItLosesAnything_data();
    void stopsBeforeItLosesAnything();
    void acceptsAnotherSpellingOfTheTable();
    void stopsABackfill_data();
    void stopsABackfill();
    void importNamesWhatItCannotDeclare();
};

namespace {

QString scriptPlannedOn(const QString &setup, const QString &schema) {
    const Plan plan = SqliteFixture(setup).plan(schema, {.assumePopulated = true});
    if (!plan.blockers.isEmpty())
        throw Error(plan.blockers.first().message);
    return exportScript(plan, dialectNamed(u"sqlite"_s));
}

} // namespace

void SqliteElsewhereTest::stopsBeforeItLosesAnything_data() {
    QTest::addColumn<QString>("planned");
    QTest::addColumn<QString>("found");
    QTest::addColumn<QString>("value");
    QTest::addColumn<QString>("field");
    QTest::addColumn<QString>("message");
    const auto row = [](const char *name, const char *planned, const char *found, const char *value, const char *field,
                        const char *message) {
        QTest::newRow(name) << QString::fromUtf8(planned) << QString::fromUtf8(found) << QString::fromUtf8(value)
                            << QString::fromUtf8(field) << QString::fromUtf8(message);
    };
    const char *unfit = "do not fit";
    row("text", "TEXT", "TEXT", "'abc'", "v?: number", unfit);
    row("digits", "TEXT", "TEXT", "'0.12345678901234567890'", "v?: number // @type(real)", unfit);
    row("cast", "TEXT", "TEXT", "'12abc'", "v?: number // @using(v::bigint)", unfit);
    row("null key", "INT", "INT", "NULL", "v: number // @id", unfit);
    const char *untouched = "v?: number // @default(1)";
    row("type", "INTEGER", "TEXT", "'007'", untouched, "is not as it was");
    const char *rule = "has a constraint";
    row("check", "INTEGER", "INTEGER CHECK (v > 0)", "1", untouched, rule);
    row("not null", "INTEGER", "INTEGER NOT NULL", "1", untouched, rule);
    row("unique", "INTEGER", "INTEGER UNIQUE", "1", untouched, rule);
    row("foreign key", "INTEGER", "INTEGER REFERENCES others", "1", untouched, rule);
    row("conflict clause", "INTEGER UNIQUE", "INTEGER UNIQUE ON CONFLICT IGNORE", "1", untouched, rule);
}

void SqliteElsewhereTest::stopsBeforeItLosesAnything() {
    QFETCH(QString, planned);
    QFETCH(QString, found);
    QFETCH(QString, value);
    QFETCH(QString, field);
    QFETCH(QString, message);
    const QString table = u"CREATE TABLE items (v %1);"_s;
    const QString script =
        scriptPlannedOn(table.arg(planned), u"interface Item {\n // @@table(items)\n%1\n}"_s.arg(field));
    const SqliteFixture db(table.arg(found) + u"INSERT INTO items VALUES (%1)"_s.arg(value));
    const QString before = db.dump();
    const ProgramResult result = db.runScript(script);
    QVERIFY2(result.err.contains(message), qPrintable(result.err));
    QCOMPARE(db.dump(), before);
}

void SqliteElsewhereTest::acceptsAnotherSpellingOfTheTable() {
    const QString script = scriptPlannedOn(u"CREATE TABLE items (id TEXT PRIMARY KEY, n INT CHECK\n(n > 0), b)"_s,
                                           u"interface Item {\n id: string\n n: number\n}"_s);
    SqliteFixture db(u"CREATE TABLE Items (B BLOB, id CLOB NOT NULL PRIMARY KEY, n BIGINT, CHECK (n > 0));"
                     "INSERT INTO items VALUES ('007', 'a', 1)"_s);
    const ProgramResult result = db.runScript(script);
    QVERIFY2(result.status == 0, qPrintable(result.err));
    QCOMPARE(db.value(u"SELECT id, n, b FROM items"_s), u"a|1|007");
}

void SqliteElsewhereTest::stopsABackfill_data() {
    QTest::addColumn<QString>("source");
    QTest::addColumn<QString>("message");
    QTest::newRow("misfit") << u"abc"_s << u"do not fit its type"_s;
    QTest::newRow("orphan") << u"99"_s << u"have no row in items"_s;
}

void SqliteElsewhereTest::stopsABackfill() {
    QFETCH(QString, source);
    QFETCH(QString, message);
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, source TEXT, parent INTEGER REFERENCES items);"
                     "INSERT INTO items VALUES (1, '1', NULL)"_s);
    const Plan plan =
        db.plan(u"interface Item {\n id: number\n source?: string\n parent: number // @backfill(source)\n}"_s);
    QVERIFY(plan.blockers.isEmpty());
    db.execute(u"INSERT INTO items VALUES (2, '%1', NULL)"_s.arg(source));
    const Outcome outcome = Session(db.url()).apply(plan, {});
    QVERIFY(!outcome.ok());
    const QString report = outcome.report(plan.steps);
    QVERIFY2(report.contains(message), qPrintable(report));
}

void SqliteElsewhereTest::importNamesWhatItCannotDeclare() {
    const SqliteFixture db(u"CREATE TABLE tags (name TEXT, slug TEXT UNIQUE ON CONFLICT REPLACE, "
                           "PRIMARY KEY (name COLLATE NOCASE))"_s);
    const QString text = Session(db.url()).importSchema();
    QVERIFY2(text.contains(u"onConflict: replace"), qPrintable(text));
    QVERIFY2(text.contains(u"key collation name on tags"), qPrintable(text));
    QVERIFY(db.plan(text, {.diff = {.prune = true}}).isEmpty());
}

MORTISE_TEST_SUITE(SqliteElsewhereTest)
#include "sqlite_elsewhere_test.moc"

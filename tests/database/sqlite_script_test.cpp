#include "core/base/tr.h"
#include "core/project/engines.h"
#include "tests/database/sqlite_fixture.h"
#include "tests/support/project_folder.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace mortise;
using namespace mortise::test;

/// Exported SQL under a `sqlite3` that goes on after an error, on another database than it was made from.
class SqliteScriptTest : public QObject {
    Q_OBJECT

private slots:
    void fillsWhatAnEmptyTwinLacked();
    void keepsTheSourceWhenTheFillFails_data();
    void keepsTheSourceWhenTheFillFails();
    void changesNothingWhenAStepFails_data();
    void changesNothingWhenAStepFails();
    void changesNothingWhenItCannotBegin();
    void aKeptTriggerFollowsTheRowsOfItsBatches();
    void namesWhatItCannotHonour();
    void runsAsAHandWrittenMigration();
};

namespace {

const QString twinTable = u"CREATE TABLE items (id INTEGER PRIMARY KEY, raw TEXT);"_s;
const QString movedSize = u"interface Item {\n id: number\n size?: number // @backfill(json_extract(raw, '$'))\n}"_s;

QString scriptFromTwin(const QString &schema, PlanOptions options = {}, const QString &twin = twinTable) {
    options.diff.prune = true;
    const Plan plan = SqliteFixture(twin).plan(schema, options);
    if (!plan.blockers.isEmpty())
        throw Error(plan.blockers.first().message);
    return u".bail off\n"_s + exportScript(plan, dialectNamed(u"sqlite"_s));
}

} // namespace

void SqliteScriptTest::fillsWhatAnEmptyTwinLacked() {
    SqliteFixture db(twinTable + u"WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 25) "
                                 "INSERT INTO items SELECT i, i FROM n"_s);
    const ProgramResult result = db.runScript(scriptFromTwin(movedSize, {.pace = {.batchSize = 10}}));
    QCOMPARE(result.err, QString());
    QCOMPARE(db.value(u"SELECT count(*) FROM items WHERE size = id"_s), u"25");
    QCOMPARE(db.helpers(), QStringList());
}

void SqliteScriptTest::keepsTheSourceWhenTheFillFails_data() {
    QTest::addColumn<QString>("setup");
    QTest::addColumn<QString>("message");
    QTest::newRow("error") << u"UPDATE items SET raw = '{' WHERE id = 2"_s << u"malformed JSON"_s;
    QTest::newRow("misfit") << u"UPDATE items SET raw = '1.5' WHERE id = 2"_s << u"do not fit"_s;
    const QString trigger = u"CREATE TRIGGER t BEFORE UPDATE ON items WHEN OLD.id = 2 BEGIN SELECT RAISE(%1); END"_s;
    QTest::newRow("skipped") << trigger.arg(u"IGNORE"_s) << u"still lack"_s;
    QTest::newRow("rolled back") << trigger.arg(u"ROLLBACK, 'frozen'"_s) << u"frozen"_s;
}

void SqliteScriptTest::keepsTheSourceWhenTheFillFails() {
    QFETCH(QString, setup);
    QFETCH(QString, message);
    SqliteFixture db(twinTable + u"INSERT INTO items VALUES (1, '1'), (2, '2');"_s + setup);
    const QStringList before = db.rows(u"SELECT raw FROM items"_s);
    const ProgramResult result = db.runScript(scriptFromTwin(movedSize, {.assumePopulated = true}));
    QVERIFY2(result.status != 0 && result.err.contains(message), qPrintable(result.err));
    QCOMPARE(db.rows(u"SELECT raw FROM items"_s), before);
    db.execute(
        u"DROP TRIGGER IF EXISTS t; UPDATE items SET raw = '2' WHERE id = 2; INSERT INTO items (raw) VALUES (3)"_s);
    db.migrate(movedSize, Route::Apply, {.diff = {.prune = true}});
    QCOMPARE(db.value(u"SELECT group_concat(size) FROM items"_s), u"1,2,3");
}

void SqliteScriptTest::changesNothingWhenAStepFails_data() {
    QTest::addColumn<QString>("schema");
    QTest::addColumn<QString>("found");
    QTest::newRow("duplicates") << u"interface Item {\n id: number\n n: number // @default(1) @unique\n}"_s
                                << twinTable + u"INSERT INTO items VALUES (1, 'a'), (2, 'b')"_s;
    QTest::newRow("column is taken") << movedSize
                                     << twinTable + u"ALTER TABLE items ADD size; INSERT INTO items VALUES (1, 1, 9)"_s;
    QTest::newRow("source is missing") << movedSize << u"CREATE TABLE items (id INTEGER PRIMARY KEY)"_s;
    QTest::newRow("name ends a comment") << u"interface Item {\n id: number\n n?: number // @column(\"*/ n\")\n}"_s
                                         << twinTable + u"ALTER TABLE items ADD \"*/ n\""_s;
}

void SqliteScriptTest::changesNothingWhenAStepFails() {
    QFETCH(QString, schema);
    QFETCH(QString, found);
    const SqliteFixture db(found);
    const QString before = db.dump();
    const QString script = scriptFromTwin(schema, {}, twinTable + u"INSERT INTO items VALUES (1, '1')"_s);
    const ProgramResult result = db.runScript(script + u"COMMIT;"_s);
    QVERIFY2(result.err.contains(u"no transaction is active") && !result.err.contains(u"syntax"),
             qPrintable(result.err));
    QCOMPARE(db.dump(), before);
}

void SqliteScriptTest::changesNothingWhenItCannotBegin() {
    const SqliteFixture db(twinTable + u"INSERT INTO items VALUES (1, '1')"_s);
    const QString before = db.dump();
    QVERIFY(db.runScript(u"BEGIN;\n"_s + scriptFromTwin(u"interface Item {\n id: number\n}"_s)).status != 0);
    QCOMPARE(db.dump(), before);
}

void SqliteScriptTest::aKeptTriggerFollowsTheRowsOfItsBatches() {
    const QString schema = u"interface Item {\n id: number\n raw?: string\n code: string // @backfill(upper(raw))\n}"_s;
    const QString setup = twinTable + u"INSERT INTO items VALUES (1, 'a')"_s;
    SqliteFixture author(setup);
    const ProjectFolder project(author, schema);
    MORTISE_VERIFY_STATUS(project.run({u"new"_s, u"code"_s, u"--keep-fill-trigger"_s}), 0);
    for (const QString &script :
         {scriptFromTwin(schema, {.keepFillTrigger = true}, setup), project.read(u"migrations/0001_code.up.sql"_s)}) {
        SqliteFixture db(setup);
        MORTISE_VERIFY_STATUS(db.runScript(script), 0);
        db.execute(u"UPDATE items SET raw = 'new'"_s);
        QCOMPARE(db.value(u"SELECT code FROM items"_s), u"NEW");
    }
}

void SqliteScriptTest::namesWhatItCannotHonour() {
    using namespace std::chrono_literals;
    const QString plain = scriptFromTwin(movedSize, {.assumePopulated = true});
    const QString paced = scriptFromTwin(
        movedSize, {.pace = {.pause = 1s, .jobs = 4, .maxReplicaLag = 1s}, .assumePopulated = true, .lockWait = 5s});
    for (const char *option : {"--batch-pause", "--jobs", "--max-replica-lag", "--lock-wait"})
        QVERIFY2(paced.contains(QLatin1StringView(option)) && !plain.contains(QLatin1StringView(option)), option);
}

void SqliteScriptTest::runsAsAHandWrittenMigration() {
    SqliteFixture db(twinTable + u"INSERT INTO items VALUES (1, '7')"_s);
    const ProjectFolder project(db, movedSize);
    MORTISE_VERIFY_STATUS(
        project.shell(u"set -e; mortise plan --prune --format sql > plan.sql; mortise new size --empty\n"
                      "cat plan.sql >> migrations/0001_size.up.sql; mortise lock repair\n"
                      "mortise migrate --confirm-destroy"_s),
        0);
    QCOMPARE(db.value(u"SELECT * FROM items"_s), u"1|7");
}

MORTISE_TEST_SUITE(SqliteScriptTest)
#include "sqlite_script_test.moc"

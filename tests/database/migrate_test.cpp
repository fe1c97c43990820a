#include "core/base/tr.h"
#include "tests/support/history_project.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QProcess>
#include <QTest>

#include <array>

namespace mortise::test {

class MigrateTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase_data() { addEngineRows(); }
    void writesRunsAndUndoesAPlan();
    void refusesToWriteWhatIsUnsafe();
    void runsAnEditedStepAsItStands();
    void asksBeforeAnEditedRewrite();
    void runsRawSql();
    void leavesNothingOfAFailedTransaction();
    void resumesAtTheStepThatFailed();
    void resumesOnceOffendingRowsAreGone();
    void resumesABackfill();
    void resumesARollback();
    void needsConsentToDestroy();
    void refusesARollbackWithNoWayBack();
    void adoptsAnExistingDatabase();
    void appliesEachOnceAmongSeveralRunners();
    void keepsSettingsWithinAMigration();
};

namespace {

QString noteModel(const QString &fields = {}) {
    return u"export interface Note {\n  id: number\n  // @@table(notes)\n%1\n}\n"_s.arg(fields);
}

const QString bodyField = u"  body: string\n"_s;
const QString slugField = u"  slug: string // @backfill(upper(body)) @unique\n"_s;

} // namespace

void MigrateTest::writesRunsAndUndoesAPlan() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.evolve(u"notes"_s, noteModel(bodyField + u"  memo?: string"_s));
    const QStringList first = project.database.catalog();
    project.database.execute(u"INSERT INTO notes (body, memo) VALUES ('a', 'm'), ('b', NULL)"_s);

    project.evolve(u"slugs"_s, noteModel(bodyField + slugField +
                                         u"  remark?: string // @was(memo) @index\n"
                                         "  // @@check(length(body) > 0)"_s));
    QCOMPARE(project.database.rows(u"SELECT slug, remark FROM notes ORDER BY id"_s),
             QStringList({u"A|m"_s, u"B|NULL"_s}));
    const MigrationHeader header = *parseMigrationText(project.read(u"migrations/0002_slugs.up.sql"_s)).header;
    QCOMPARE(header.previous, u"0001"_s);
    QCOMPARE(header.renames, QStringList{u"notes.memo=remark"_s});
    VERIFY_RUN(project.run(u"plan --exit-code"_s), 0);
    VERIFY_RUN(project.run(u"status"_s), 0, u"up to date"_s);
    VERIFY_RUN(project.run(u"check"_s), 0);
    VERIFY_RUN(project.run(u"new nothing"_s), 0, u"No migration was written"_s);

    // The engine's own client gets the same from the same files.
    ScratchDatabase byClient(engine);
    VERIFY_RUN(byClient.runScript(project.read(u"migrations/0001_notes.up.sql"_s)), 0);
    byClient.execute(u"INSERT INTO notes (body, memo) VALUES ('a', 'm')"_s);
    VERIFY_RUN(byClient.runScript(project.read(u"migrations/0002_slugs.up.sql"_s)), 0);
    QCOMPARE(byClient.catalog(), catalogBesideHistory(project.database));
    QCOMPARE(byClient.value(u"SELECT slug FROM notes"_s), u"A"_s);
    VERIFY_RUN(byClient.runScript(project.read(u"migrations/0002_slugs.down.sql"_s)), 0);

    VERIFY_RUN(project.run(u"rollback"_s), 3, u"--confirm-destroy"_s);
    VERIFY_RUN(project.run(u"rollback --confirm-destroy"_s), 0, u"Rolled back 0002_slugs"_s);
    QCOMPARE(project.database.catalog(), first);
    QCOMPARE(byClient.catalog(), catalogBesideHistory(project.database));
    QCOMPARE(project.database.rows(u"SELECT body, memo FROM notes ORDER BY id"_s),
             QStringList({u"a|m"_s, u"b|NULL"_s}));
    VERIFY_RUN(project.run(u"check"_s), 0, u"0002_slugs is pending"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    VERIFY_RUN(project.run(u"rollback --to 0 --confirm-destroy"_s), 0);
    QCOMPARE(catalogBesideHistory(project.database), QStringList());
    VERIFY_RUN(project.run(u"migrate --to 1"_s), 0);
    QCOMPARE(project.records(), QStringList{u"0001|applied"_s});
}

void MigrateTest::refusesToWriteWhatIsUnsafe() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    project.evolve(u"notes"_s, noteModel());
    const QString lock = project.read(u"mortise.lock"_s);
    project.write(u"schema.ts"_s, noteModel(bodyField)); // the table is empty here, but need not be elsewhere
    VERIFY_RUN(project.run(u"new body"_s), 3, u"cannot add required column notes.body"_s);
    VERIFY_RUN(project.run(u"new ../"_s), 1, u"letter or a digit"_s);
    QCOMPARE(QDir(project.path(u"migrations"_s)).entryList(QDir::Files).size(), 2);
    QCOMPARE(project.read(u"mortise.lock"_s), lock);

    VERIFY_RUN(project.run(u"new body --backfill notes.body='x'"_s), 0);
    VERIFY_RUN(project.run(u"new again --backfill notes.body='x'"_s), 3, u"0002_body is pending"_s);
}

void MigrateTest::runsAnEditedStepAsItStands() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.evolve(u"notes"_s, noteModel(bodyField));
    project.database.execute(u"INSERT INTO notes (body) VALUES ('Ab')"_s);
    project.write(u"schema.ts"_s, noteModel(bodyField + slugField));
    VERIFY_RUN(project.run(u"new slugs"_s), 0);

    // The directives still name the old expression.
    QStringList lines = project.read(u"migrations/0002_slugs.up.sql"_s).split(u'\n');
    for (QString &line : lines) {
        if (!line.startsWith(u"--"))
            line.replace(u"upper("_s, u"lower("_s);
    }
    project.write(u"migrations/0002_slugs.up.sql"_s, lines.join(u'\n') + u"UPDATE notes SET body = 'appended';"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    QCOMPARE(project.database.value(u"SELECT slug, body FROM notes"_s), u"ab|appended"_s);
    VERIFY_RUN(project.run(u"lock verify"_s), 0);
}

void MigrateTest::asksBeforeAnEditedRewrite() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    project.evolve(u"notes"_s, noteModel(u"  size: string"_s));
    project.write(u"schema.ts"_s, noteModel(u"  size: number // @using(length(size))"_s));
    VERIFY_RUN(project.run(u"new sizes"_s), 0);
    project.edit(u"migrations/0002_sizes.up.sql"_s, u"length("_s, u"0 * length("_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"--confirm-destroy"_s);
}

void MigrateTest::runsRawSql() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    VERIFY_RUN(project.run(u"new raw --empty"_s), 0);
    const QString trigger = engine == Engine::Postgres
                                ? u"CREATE FUNCTION f() RETURNS trigger LANGUAGE plpgsql AS $$\nBEGIN\n"
                                  "INSERT INTO log VALUES ('a;\n-- mortise:no-transaction'); RETURN NEW;\nEND $$;\n"
                                  "CREATE TRIGGER logs AFTER INSERT ON t FOR EACH ROW EXECUTE FUNCTION f();\n"
                                  "CREATE INDEX CONCURRENTLY i ON t (n);\n"_s
                                : u"CREATE TRIGGER logs AFTER INSERT ON t BEGIN\nINSERT INTO log VALUES ('a;\n-- "
                                  u"mortise:no-transaction');\n"
                                  "END;\nCREATE INDEX i ON t (n);\n"_s;
    const QString file = u"migrations/0001_raw.up.sql"_s;
    project.write(file, project.read(file) + u"CREATE TABLE t (n integer); CREATE TABLE log (s text);\n"_s + trigger +
                            u"VACUUM;\nINSERT INTO t VALUES (1) -- no semicolon"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    QCOMPARE(project.database.value(u"SELECT s FROM log"_s), u"a;\n-- mortise:no-transaction"_s);
    VERIFY_RUN(project.run(u"check"_s), 0);
}

void MigrateTest::leavesNothingOfAFailedTransaction() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.addRaw(u"bad"_s, u"CREATE TABLE t (n integer);\nINSERT INTO absent VALUES (1);"_s);
    VERIFY_RUN(project.run(u"migrate --no-target-check"_s), 1, u"0001_bad.up.sql failed"_s);
    QCOMPARE(project.database.catalog(), QStringList());

    // A file that cannot be split stops the run before the first migration.
    project.edit(u"migrations/0001_bad.up.sql"_s, u"absent"_s, u"t"_s);
    project.addRaw(u"open"_s, u"BEGIN;\nINSERT INTO t VALUES (2);"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"0002_open.up.sql"_s);
    QCOMPARE(project.database.catalog(), QStringList());
}

void MigrateTest::resumesAtTheStepThatFailed() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.addRaw(u"two"_s,
                   u"BEGIN; CREATE TABLE t (n integer); INSERT INTO t VALUES (1); COMMIT;\n"
                   "BEGIN; INSERT INTO t VALUES (2); INSERT INTO absent VALUES (3); COMMIT;"_s,
                   u"DROP TABLE t;"_s);
    VERIFY_RUN(project.run(u"migrate --no-target-check"_s), 1);
    QCOMPARE(project.records(), QStringList{u"0001|applying"_s});
    VERIFY_RUN(project.run(u"status"_s), 0, u"absent"_s);
    VERIFY_RUN(project.run(u"check"_s), 3, u"stopped after step 2"_s);
    VERIFY_RUN(project.run(u"rollback --confirm-destroy"_s), 3, u"partly applied"_s);

    const QString file = u"migrations/0001_two.up.sql"_s;
    project.edit(file, u"(1)"_s, u"(9)"_s);
    VERIFY_RUN(project.run(u"migrate --force"_s), 3, u"already run"_s);
    project.edit(file, u"(9)"_s, u"(1)"_s);

    project.database.execute(u"DROP TABLE t"_s);
    VERIFY_RUN(project.run(u"rollback --forget"_s), 0);
    VERIFY_RUN(project.run(u"migrate --no-target-check"_s), 1);
    project.edit(file, u"absent"_s, u"t"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0, u"at step 3"_s);
    QCOMPARE(project.database.rows(u"SELECT n FROM t ORDER BY n"_s), QStringList({u"1"_s, u"2"_s, u"3"_s}));
    VERIFY_RUN(project.run(u"check"_s), 0);
    VERIFY_RUN(project.run(u"rollback --forget"_s), 3);
}

void MigrateTest::resumesOnceOffendingRowsAreGone() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.evolve(u"notes"_s, noteModel(u"  body?: string"_s));
    project.database.execute(u"INSERT INTO notes (body) VALUES ('kept')"_s);
    project.write(u"schema.ts"_s, noteModel(u"  body: string // @unique\n  // @@check(length(body) > 1)"_s));
    VERIFY_RUN(project.run(u"new strict --backfill notes.body=body||body"_s), 0);

    // Each of these rows fails another step.
    project.database.execute(u"INSERT INTO notes (body) VALUES (NULL), ('x'), ('kept')"_s);
    for (const QString &id : {u"2"_s, u"3"_s, u"4"_s}) {
        VERIFY_RUN(project.run(u"migrate --no-preflight"_s), 1);
        QCOMPARE(project.database.catalog().filter(u"INVALID"_s), QStringList());
        project.database.execute(u"DELETE FROM notes WHERE id = "_s + id);
    }
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    VERIFY_RUN(project.run(u"plan --exit-code"_s), 0);
    QCOMPARE(catalogBesideHistory(project.database).filter(u"_mortise"_s), QStringList());
}

void MigrateTest::resumesABackfill() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.evolve(u"notes"_s, noteModel(bodyField));
    project.database.execute(u"INSERT INTO notes (body) WITH RECURSIVE s(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM s "
                             "WHERE n < 400) SELECT 'n' || n FROM s"_s);
    project.write(u"schema.ts"_s, noteModel(bodyField + slugField));
    VERIFY_RUN(project.run(u"new slugs"_s), 0);

    const CancelToken cancel;
    Session session(project.database.url(), {.cancel = cancel});
    const HistoryHooks hooks{.progress = [&](const Progress &progress) {
        if (progress.kind == Progress::Kind::Filling && progress.fill.rowsDone > 0)
            cancel.cancel();
    }};
    const Pace slow{.batchSize = 10, .pause = std::chrono::milliseconds(200), .jobs = 1};
    const HistoryOutcome outcome = History(&session, {.folder = project.path()}, hooks).migrate({{slow}});
    QCOMPARE(outcome.outcome.status, Outcome::Status::Cancelled);
    QCOMPARE(project.records().last(), u"0002|applying"_s);
    const int filled = project.database.value(u"SELECT count(slug) FROM notes"_s).toInt();
    QVERIFY(filled > 0 && filled < 400);

    VERIFY_RUN(project.run(u"migrate"_s), 0, u"Resuming"_s);
    QCOMPARE(project.database.value(u"SELECT count(*) FROM notes WHERE slug = upper(body)"_s), u"400"_s);
    QCOMPARE(catalogBesideHistory(project.database).filter(u"_mortise"_s), QStringList());
    VERIFY_RUN(project.run(u"plan --exit-code"_s), 0);
}

void MigrateTest::resumesARollback() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.addRaw(u"two"_s, u"CREATE TABLE a (n integer); CREATE TABLE b (n integer);"_s,
                   u"DROP TABLE a;\n-- mortise:new-transaction\nDROP TABLE absent;"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    VERIFY_RUN(project.run(u"rollback --confirm-destroy --no-target-check"_s), 1);
    QCOMPARE(project.records(), QStringList{u"0001|reverting"_s});
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"partly rolled back"_s);
    project.edit(u"migrations/0001_two.down.sql"_s, u"absent"_s, u"b"_s);
    VERIFY_RUN(project.run(u"rollback --confirm-destroy"_s), 0);
    QCOMPARE(project.records(), QStringList());
    QCOMPARE(catalogBesideHistory(project.database), QStringList());
}

void MigrateTest::needsConsentToDestroy() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.evolve(u"notes"_s, noteModel(bodyField));
    project.database.execute(u"INSERT INTO notes (body) VALUES ('kept')"_s);
    project.write(u"schema.ts"_s, noteModel());
    VERIFY_RUN(project.run(u"new slim --prune"_s), 0);
    QVERIFY(project.read(u"migrations/0002_slim.down.sql"_s).contains(u"notes.body had cannot be brought back"));
    VERIFY_RUN(project.run(u"migrate --force"_s), 3, u"0002_slim.up.sql"_s);
    QCOMPARE(project.database.value(u"SELECT body FROM notes"_s), u"kept"_s);
    VERIFY_RUN(project.run(u"migrate --confirm-destroy"_s), 0);

    project.addRaw(u"harmless"_s, u"-- DROP TABLE notes;\nCREATE TABLE t AS SELECT 'DROP TABLE notes' AS s;"_s);
    project.addRaw(u"raw"_s, u"drop /* quietly */ table notes;"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"0004_raw.up.sql"_s);
    QCOMPARE(project.records().size(), 2);
    VERIFY_RUN(project.run(u"migrate --to 0003"_s), 0);
}

void MigrateTest::refusesARollbackWithNoWayBack() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.addRaw(u"one"_s, u"CREATE TABLE t (n integer);"_s, irreversibleMark.toString());
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    VERIFY_RUN(project.run(u"rollback"_s), 3, u"cannot be undone"_s);
    QVERIFY(QFile::remove(project.path(u"migrations/0001_one.down.sql"_s)));
    VERIFY_RUN(project.run(u"rollback"_s), 3, u"0001_one.down.sql is missing"_s);
    VERIFY_RUN(project.run(u"rollback --to 7"_s), 1, u"no migration with the revision"_s);
    QCOMPARE(project.records(), QStringList{u"0001|applied"_s});
}

void MigrateTest::adoptsAnExistingDatabase() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.write(u"schema.ts"_s, noteModel(bodyField));
    VERIFY_RUN(project.run(u"apply --yes"_s), 0);
    project.database.execute(u"INSERT INTO notes (body) VALUES ('kept')"_s);
    VERIFY_RUN(project.run(u"new start --from-empty"_s), 0);
    VERIFY_RUN(project.run(u"migrate --baseline"_s), 0, u"0001_start"_s);
    QCOMPARE(project.database.value(u"SELECT body FROM notes"_s), u"kept"_s);

    ScratchDatabase fresh(engine);
    VERIFY_RUN(project.runOn(fresh, u"migrate --baseline"_s), 3, u"no tables"_s);
    VERIFY_RUN(project.runOn(fresh, u"migrate"_s), 0);
    QCOMPARE(fresh.catalog(), project.database.catalog());
    project.addRaw(u"later"_s, u"CREATE TABLE t (n integer);"_s);
    VERIFY_RUN(project.run(u"migrate --baseline"_s), 3, u"has a history already"_s);
}

void MigrateTest::appliesEachOnceAmongSeveralRunners() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.addRaw(u"table"_s, u"CREATE TABLE t (n integer);"_s);
    project.addRaw(u"index"_s, engine == Engine::Postgres ? u"CREATE INDEX CONCURRENTLY i ON t (n);"_s : u"VACUUM;"_s);
    project.addRaw(u"row"_s, u"INSERT INTO t VALUES (1);"_s);
    std::array<QProcess, 4> runners;
    for (QProcess &runner : runners) {
        runner.setWorkingDirectory(project.path());
        runner.start(programPath(u"mortise"_s), {u"migrate"_s, u"--db"_s, project.database.url()});
    }
    QByteArray output;
    for (QProcess &runner : runners) {
        QVERIFY(runner.waitForFinished(120'000));
        QVERIFY2(runner.exitCode() == 0, runner.readAllStandardError().constData());
        output += runner.readAllStandardOutput();
    }
    QCOMPARE(output.count("Applied"), 3);
    QCOMPARE(project.database.value(u"SELECT count(*) FROM t"_s), u"1"_s);
}

void MigrateTest::keepsSettingsWithinAMigration() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    const bool isPostgres = engine == Engine::Postgres;
    const QString setting = isPostgres ? u"SET search_path = pg_catalog;"_s : u"PRAGMA recursive_triggers = ON;"_s;
    const QString table = isPostgres ? u"public.t"_s : u"t"_s;
    const QString probe =
        u"INSERT INTO %1 %2;"_s.arg(table, isPostgres ? u"SELECT (current_schema = 'pg_catalog')::int"_s
                                                      : u"SELECT * FROM pragma_recursive_triggers"_s);
    project.addRaw(u"sets"_s, u"%1\nBEGIN; CREATE TABLE %2 (n integer); COMMIT;\nSELECT * FROM absent;\n%3"_s.arg(
                                  setting, table, probe));
    project.addRaw(u"after"_s, probe);
    VERIFY_RUN(project.run(u"migrate --no-target-check"_s), 1, u"absent"_s);
    project.edit(u"migrations/0001_sets.up.sql"_s, u"SELECT * FROM absent;"_s, {});
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    QCOMPARE(project.database.rows(u"SELECT n FROM t"_s), QStringList({u"1"_s, u"0"_s}));
    VERIFY_RUN(project.run(u"check"_s), 0);
}

MORTISE_TEST_SUITE(MigrateTest)

} // namespace mortise::test

#include "migrate_test.moc"

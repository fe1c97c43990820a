#include "core/history/migration_script.h"
#include "core/history/step_directive.h"
#include "tests/database/postgres_items.h"
#include "tests/support/history_project.h"
#include "tests/support/suite.h"
#include "tests/support/test_link.h"

#include <QTest>

namespace mortise::test {

using namespace std::chrono_literals;

/// How the runner bounds a transaction's locks, and judges a step by its effect.
class PostgresRunnerTest : public QObject {
    Q_OBJECT

private slots:
    void takesEveryLockBeforeTheFirstStep();
    void takesNoLockAheadOfRawSql();
    void takesNoLockAheadOfAnOldRewrite();
    void leavesATableThatItMayNotLockToTheStep();
    void givesLaterStatementsWhatIsLeftOfTheWait();
    void keepsTheSettingsOfAMigration();
    void dividesWhenTheTablesAreNeverFreeTogether();
    void reportsTheCommittedPartOfADividedTransaction();
    void staysWholeBehindOneLongTransaction();
    void migrationKeepsItsDivisionsUnlessEdited();
    void silentClientLosesItsLocks();
    void failsOnANameWithAnotherDefinition();
    void failsWhenAnEffectIsNotSeen();
    void overridesTheSettingsOfTheDatabase();
};

namespace {

QString threeTablesSql() {
    return u"CREATE TABLE ants (id bigint PRIMARY KEY); CREATE TABLE bees (id bigint PRIMARY KEY); "
           "CREATE TABLE cats (id bigint PRIMARY KEY); "
           "INSERT INTO ants VALUES (1); INSERT INTO bees VALUES (1); INSERT INTO cats VALUES (1)"_s;
}

QString threeModels(const QString &member) {
    QString text;
    for (const QString &name : {u"Ant"_s, u"Bee"_s, u"Cat"_s})
        text += u"interface %1 {\n  id: number // @noDefault\n  %2\n}\n"_s.arg(name, member);
    return text;
}

Step stepAddingNote(const QString &table) {
    return {.sql = u"ALTER TABLE %1 ADD note text"_s.arg(table),
            .summary = u"Add to "_s + table,
            .lock = {{{}, table}, LockMode::AccessExclusive},
            .mayDivide = true};
}

Step rawSqlStep(const QString &sql) {
    return {.sql = sql, .lock = {{}, LockMode::AccessExclusive}};
}

QStringList tablesWithNote(ScratchDatabase &database) {
    return database.rows(u"SELECT table_name FROM information_schema.columns WHERE column_name = 'note' ORDER BY 1"_s);
}

/// The tables under the strongest lock after each step.
QStringList lockedAfterEach(ScratchDatabase &database, const QList<Step> &steps) {
    QStringList locked;
    const ProgressSink look = [&](const Progress &progress) {
        if (progress.kind == Progress::Kind::Finished)
            locked << database
                          .rows(u"SELECT relname FROM pg_locks JOIN pg_class ON oid = relation WHERE relkind = 'r' AND "
                                "mode = 'AccessExclusiveLock' ORDER BY 1"_s)
                          .join(u' ');
    };
    Session session(database.url());
    const Outcome outcome = runSteps(session.connection(), steps, {}, {look});
    return outcome.ok() ? locked : QStringList{outcome.report(steps)};
}

/// Reads `cats` whenever the first step runs, so that the two are never to be had together.
ProgressSink catsBusyDuringFirstStep(ScratchDatabase &database) {
    return [&database](const Progress &progress) {
        if (progress.kind == Progress::Kind::Started && progress.step == 0)
            database.execute(u"BEGIN; SELECT FROM cats"_s);
        else if (progress.kind == Progress::Kind::RolledBack || progress.kind == Progress::Kind::Committed)
            database.execute(u"ROLLBACK"_s);
    };
}

} // namespace

void PostgresRunnerTest::takesEveryLockBeforeTheFirstStep() {
    ScratchDatabase database(Engine::Postgres, threeTablesSql());
    Step first = stepAddingNote(u"ants"_s);
    first.otherLocks = {{{u"public"_s, u"cats"_s}, LockMode::AccessExclusive},
                        {{u"nowhere"_s, u"not yet"_s}, LockMode::AccessExclusive}};
    QCOMPARE(lockedAfterEach(database, {first, stepAddingNote(u"bees"_s)}).first(), u"ants bees cats");
}

void PostgresRunnerTest::takesNoLockAheadOfRawSql() {
    ScratchDatabase database(Engine::Postgres, threeTablesSql());
    QCOMPARE(lockedAfterEach(database, {rawSqlStep(u"UPDATE ants SET id = 2"_s), stepAddingNote(u"bees"_s),
                                        stepAddingNote(u"cats"_s)}),
             (QStringList{QString(), u"bees cats"_s, u"bees cats"_s}));
}

void PostgresRunnerTest::takesNoLockAheadOfAnOldRewrite() {
    ScratchDatabase database(Engine::Postgres, threeTablesSql());
    Step rewrite = stepFromDirective(uR"({"hazards":["rewrites_table"],"lock":"ACCESS EXCLUSIVE","table":["ants"]})"_s)
                       .value_or(Step());
    rewrite.sql = u"ALTER TABLE ants ALTER id TYPE integer"_s;
    QCOMPARE(lockedAfterEach(database, {rewrite, stepAddingNote(u"bees"_s)}), (QStringList{u"ants"_s, u"ants bees"_s}));
}

void PostgresRunnerTest::leavesATableThatItMayNotLockToTheStep() {
    const ScratchDatabase database(Engine::Postgres);
    const auto admin = postgresLink(database.urlAs(u"postgres"_s));
    admin->query(threeTablesSql() + u"; CREATE ROLE beekeeper LOGIN; ALTER TABLE bees OWNER TO beekeeper; "
                                    "GRANT SELECT, REFERENCES ON ants TO beekeeper"_s);
    const QList<Step> steps{{.sql = u"ALTER TABLE bees ADD FOREIGN KEY (id) REFERENCES ants NOT VALID"_s,
                             .lock = {{{}, u"bees"_s}, LockMode::ShareRowExclusive},
                             .otherLocks = {{{{}, u"ants"_s}, LockMode::ShareRowExclusive}}}};
    Session session(database.urlAs(u"beekeeper"_s));
    const Outcome outcome = runSteps(session.connection(), steps, {}, {});
    QVERIFY2(outcome.ok(), qPrintable(outcome.report(steps)));
    QCOMPARE(admin->query(u"SELECT FROM pg_constraint WHERE contype = 'f'"_s).size(), 1);
}

void PostgresRunnerTest::givesLaterStatementsWhatIsLeftOfTheWait() {
    ScratchDatabase database(Engine::Postgres, u"CREATE TABLE waits (n serial, wait text)"_s);
    const Step note = rawSqlStep(u"INSERT INTO waits (wait) VALUES (current_setting('lock_timeout'))"_s);
    Step noteAnew = note;
    noteAnew.transaction = Transaction::Begins;
    Session session(database.url());
    QVERIFY(runSteps(session.connection(), {note, rawSqlStep(u"SELECT pg_sleep(0.2)"_s), note, noteAnew}, {}, {}).ok());
    QCOMPARE(database.rows(u"SELECT wait FROM waits ORDER BY n"_s), (QStringList{u"200ms"_s, u"20ms"_s, u"200ms"_s}));
}

void PostgresRunnerTest::keepsTheSettingsOfAMigration() {
    HistoryProject project(Engine::Postgres);
    project.addRaw(u"own"_s, u"SET TRANSACTION ISOLATION LEVEL SERIALIZABLE;\nSET LOCAL lock_timeout = '7s';\n"
                             "SELECT pg_sleep(0.2);\nCREATE TABLE seen AS SELECT current_setting('lock_timeout') a, "
                             "current_setting('transaction_isolation') b;"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    QCOMPARE(project.database.value(u"TABLE seen"_s), u"7s|serializable");
}

void PostgresRunnerTest::dividesWhenTheTablesAreNeverFreeTogether() {
    ScratchDatabase database(Engine::Postgres, threeTablesSql());
    ReviewedPlan run(database, threeModels(u"note?: string"_s));
    QCOMPARE(groupSteps(run.plan.steps).size(), 1);
    const Outcome outcome = run.apply({.lockWait = 20ms}, catsBusyDuringFirstStep(database));
    QVERIFY2(outcome.ok(), qPrintable(outcome.report(run.plan.steps)));
    QCOMPARE(outcome.durations.size(), 3);
    QCOMPARE(database.value(u"SELECT count(DISTINCT xmin::text) FROM pg_attribute WHERE attname = 'note'"_s), u"3");
}

void PostgresRunnerTest::reportsTheCommittedPartOfADividedTransaction() {
    ScratchDatabase database(Engine::Postgres, threeTablesSql());
    const QList<Step> steps{stepAddingNote(u"ants"_s), stepAddingNote(u"bees"_s), stepAddingNote(u"cats"_s)};
    Session session(database.url());
    const QString process = session.connection().query(u"SELECT pg_backend_pid()"_s).scalar();
    QList<qsizetype> recorded;
    const auto dieBeforeSecondCommit = [&](qsizetype done) {
        recorded << done;
        if (done == 2)
            database.execute(u"SELECT pg_terminate_backend(%1, 10000)"_s.arg(process));
    };
    const Outcome outcome = runSteps(session.connection(), steps, {.lockWait = 20ms},
                                     {.progress = catsBusyDuringFirstStep(database), .record = dieBeforeSecondCommit});
    QCOMPARE(recorded, (QList<qsizetype>{1, 2}));
    QCOMPARE(tablesWithNote(database), QStringList{u"ants"_s});
    QVERIFY2(
        outcome.report(steps).contains(u"Applied:\n  1. Add to ants\nUnknown, because the connection broke as they "
                                       "were committing:\n  2. Add to bees\nNot applied:\n  3. Add to cats"),
        qPrintable(outcome.report(steps)));
}

void PostgresRunnerTest::staysWholeBehindOneLongTransaction() {
    ScratchDatabase database(Engine::Postgres, threeTablesSql());
    ReviewedPlan run(database, threeModels(u"note?: string"_s));
    database.execute(u"BEGIN; SELECT 'census' FROM cats"_s);
    const QString report = run.apply({.lockWait = 5ms, .lockAttempts = 4}).report(run.plan.steps);
    QVERIFY2(report.contains(u"census") && report.contains(u"attempt 4") && report.contains(u"Nothing was changed"),
             qPrintable(report));
    QCOMPARE(tablesWithNote(database), QStringList());
}

void PostgresRunnerTest::migrationKeepsItsDivisionsUnlessEdited() {
    const ScratchDatabase database(Engine::Postgres);
    const Session session(database.url());
    Step second = stepAddingNote(u"bees"_s);
    second.otherLocks = {{{u"zoo"_s, u"cats"_s}, LockMode::Share}};
    second.conflictWhen = u"1 = 2"_s;
    const QString text = migrationScriptText({stepAddingNote(u"ants"_s), second}, session.dialect());
    const Step read = parseMigrationScript(text, session.dialect()).steps.last();
    QVERIFY(read.mayDivide);
    QCOMPARE(read.otherLocks, second.otherLocks);
    QCOMPARE(read.conflictWhen, second.conflictWhen);
    const QString edited = QString(text).replace(u"ants ADD note"_s, u"ants ADD remark"_s);
    QVERIFY(!parseMigrationScript(edited, session.dialect()).steps.last().mayDivide);
}

void PostgresRunnerTest::silentClientLosesItsLocks() {
    ScratchDatabase database(Engine::Postgres, threeTablesSql() + u"; SET lock_timeout = '1min'"_s);
    for (const Step &step : {stepAddingNote(u"ants"_s), rawSqlStep(u"ALTER TABLE ants ADD note text"_s)}) {
        const ProgressSink standStillUntilWritten = [&](const Progress &progress) {
            if (progress.kind == Progress::Kind::Finished)
                database.execute(u"UPDATE ants SET id = id + 1"_s);
        };
        Session session(database.url());
        QCOMPARE(runSteps(session.connection(), {step}, {}, {standStillUntilWritten}).status, Outcome::Status::Failed);
    }
    QCOMPARE(database.value(u"TABLE ants"_s), u"3");
}

void PostgresRunnerTest::failsOnANameWithAnotherDefinition() {
    ScratchDatabase database(Engine::Postgres, threeTablesSql() + u"; CREATE INDEX taken ON bees (id)"_s);
    const QStringList before = database.catalog();
    Session session(database.url());
    for (const QString &doneWhen : {u"true"_s, u"false"_s}) {
        const Step build{.sql = u"CREATE INDEX CONCURRENTLY IF NOT EXISTS taken ON ants (id)"_s,
                         .transaction = Transaction::None,
                         .doneWhen = doneWhen,
                         .cleanup = {u"DROP INDEX CONCURRENTLY IF EXISTS taken"_s},
                         .conflictWhen =
                             u"EXISTS (SELECT FROM pg_indexes WHERE indexname = 'taken' AND tablename <> 'ants')"_s};
        const Outcome outcome = runSteps(session.connection(), {build}, {}, {});
        QCOMPARE(outcome.status, Outcome::Status::Refused);
        QVERIFY(outcome.report({build}).contains(u"another definition"));
        QCOMPARE(database.catalog(), before);
    }
}

void PostgresRunnerTest::failsWhenAnEffectIsNotSeen() {
    const ScratchDatabase database(Engine::Postgres, threeTablesSql());
    const Step build{.sql = u"CREATE INDEX CONCURRENTLY IF NOT EXISTS bees ON ants (id)"_s,
                     .transaction = Transaction::None,
                     .doneWhen = u"EXISTS (SELECT FROM pg_indexes WHERE indexname = 'bees')"_s};
    Session session(database.url());
    bool recorded = false;
    const Outcome outcome =
        runSteps(session.connection(), {build}, {}, {.record = [&](qsizetype) { recorded = true; }});
    QCOMPARE(outcome.status, Outcome::Status::Failed);
    QVERIFY(outcome.report({build}).contains(u"does not show its effect"));
    QVERIFY(!recorded);
}

void PostgresRunnerTest::overridesTheSettingsOfTheDatabase() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    QStringList settings{u"intervalstyle = sql_standard"_s, u"extra_float_digits = -10"_s,
                         u"bytea_output = escape"_s,        u"array_nulls = off"_s,
                         u"quote_all_identifiers = on"_s,   u"idle_session_timeout = '1h'"_s};
    settings += database.rows(u"SELECT name || ' = ''1h''' FROM pg_settings WHERE name = 'transaction_timeout'"_s);
    for (const QString &setting : std::as_const(settings))
        database.execute(u"ALTER DATABASE %1 SET %2"_s.arg(database.name(), setting));

    Session session(database.url());
    for (const Connection::Access access : {Connection::Access::Read, Connection::Access::Write}) {
        const TransactionGuard transaction(session.connection(), access);
        QVERIFY(session.connection().holds(u"current_setting('idle_session_timeout') = '0' AND "
                                           "coalesce(current_setting('transaction_timeout', true), '0') = '0'"_s));
    }
    applySchema(database, itemsWith(uR"(n?: number // @index
        span: string // @type(interval) @default('-1 day 2 hours')
        bytes: string // @type(bytea) @default('\x00ff')
        list: string[] // @type(text[]) @default('{a,NULL}')
        third: number // @type(double precision) @default(0.3333333333333333))"_s));
    QCOMPARE(database.value(u"SELECT DISTINCT span, bytes, list[2] IS NULL, third FROM items"_s),
             u"-1 days +02:00:00|\\x00ff|t|0.3333333333333333");
}

MORTISE_TEST_SUITE(PostgresRunnerTest)

} // namespace mortise::test

#include "postgres_runner_test.moc"

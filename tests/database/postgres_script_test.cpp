#include "core/plan/script.h"
#include "tests/database/postgres_fill_run.h"
#include "tests/support/history_project.h"
#include "tests/support/project_folder.h"
#include "tests/support/suite.h"
#include "tests/support/test_link.h"

#include <QDeadlineTimer>
#include <QTest>

#include <future>

namespace mortise::test {

class PostgresScriptTest : public QObject {
    Q_OBJECT

private slots:
    void fillsATableThatWasEmpty();
    void runsNothingAfterAFailure_data();
    void runsNothingAfterAFailure();
    void convertsOnlyTheTypeItWasWrittenFor();
    void failsAtAPartitionThatItDoesNotKnow();
    void leavesNoCheckBehind();
    void retriesForItsLocks();
    void yieldsToAWriter_data();
    void yieldsToAWriter();
    void namesOptionsThatItIgnores();
};

namespace {

QString scriptTo(const ScratchDatabase &database, const QString &schema, PlanOptions options = {}) {
    options.diff.prune = true;
    const FillRun run(database, schema, options);
    return exportScript(run.plan, run.session.dialect());
}

QString numberWith(const QString &members) {
    return u"interface Number {\n  id: number // @noDefault\n%1\n}"_s.arg(members);
}

/// Waits until some session waits for a lock, and gives the start of its transaction. Empty when none ever does.
QString awaitWaiter(const ScratchDatabase &database) {
    const auto link = postgresLink(database.url());
    for (const QDeadlineTimer patience(std::chrono::minutes(1)); !patience.hasExpired(); QTest::qSleep(5)) {
        const QList<QStringList> waiting = link->query(
            u"SELECT xact_start FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"_s);
        if (!waiting.isEmpty())
            return waiting.first().first();
    }
    return {};
}

} // namespace

void PostgresScriptTest::fillsATableThatWasEmpty() {
    const QString script =
        scriptTo(ScratchDatabase(Engine::Postgres, numbersSql(0)), numberWith(u"twice?: number // @backfill(n * 2)"_s));
    ScratchDatabase database(Engine::Postgres, numbersSql(100));
    VERIFY_RUN(database.runScript(script), 0);
    QCOMPARE(database.value(u"SELECT count(*) FROM numbers WHERE twice = id * 2"_s), u"100");
}

void PostgresScriptTest::runsNothingAfterAFailure_data() {
    QTest::addColumn<QString>("members");
    QTest::addColumn<QString>("spoiler");
    QTest::newRow("fill") << "share?: number // @backfill(6 / n) @index" << "UPDATE numbers SET n = 0 WHERE id = 2";
    QTest::newRow("index") << "m?: number // @unique" << "UPDATE numbers SET m = 1";
    QTest::newRow("check") << "m: number // @index" << "UPDATE numbers SET m = NULL";
    QTest::newRow("transaction") << "m?: number // @index\nk: number // @default(1)"
                                 << "ALTER TABLE numbers ADD k bigint; CREATE TABLE heir () INHERITS (numbers); "
                                    "ALTER TABLE numbers DROP k; ALTER TABLE heir ADD k text";
}

void PostgresScriptTest::runsNothingAfterAFailure() {
    QFETCH(QString, members);
    QFETCH(QString, spoiler);
    ScratchDatabase database(Engine::Postgres,
                             numbersSql(3) + u"ALTER TABLE numbers ADD m bigint; UPDATE numbers SET m = id"_s);
    const QString script = scriptTo(database, numberWith(members));
    database.execute(spoiler);
    VERIFY_RUN(database.runScript(u"\\set ON_ERROR_STOP off\n"_s + script), 2, u"The script failed"_s);
    QCOMPARE(database.value(u"SELECT count(n) FROM numbers"_s), u"3");
    QCOMPARE(database.value(u"SELECT count(*) FROM pg_index WHERE indrelid = 'numbers'::regclass"_s), u"1");
}

void PostgresScriptTest::convertsOnlyTheTypeItWasWrittenFor() {
    ScratchDatabase database(Engine::Postgres, numbersSql(1) + u"ALTER TABLE numbers ALTER n TYPE int"_s);
    const QString script = scriptTo(database, numberWith(u"n: number"_s));
    database.execute(u"ALTER TABLE numbers ALTER n TYPE numeric USING 1.5"_s);
    VERIFY_RUN(database.runScript(script), 3, u"numbers.n is not of type integer"_s);
    QCOMPARE(database.value(u"SELECT n FROM numbers"_s), u"1.5");
}

void PostgresScriptTest::failsAtAPartitionThatItDoesNotKnow() {
    ScratchDatabase database(
        Engine::Postgres,
        u"CREATE TABLE numbers (id bigint PRIMARY KEY, n bigint NOT NULL) PARTITION BY LIST (id); "
        "CREATE TABLE one PARTITION OF numbers FOR VALUES IN (1); INSERT INTO numbers VALUES (1, 1)"_s);
    Session session(database.url());
    const QString script = exportScript(
        session.plan(schemaFor(database, numberWith(u"n: number // @index\n// @@partitionBy(LIST (id))"_s))),
        session.dialect());
    database.execute(u"CREATE TABLE two PARTITION OF numbers FOR VALUES IN (2)"_s);
    VERIFY_RUN(database.runScript(script), 3, u"has partitions that these steps do not index"_s);
    QCOMPARE(database.value(u"SELECT count(*) FROM pg_index WHERE NOT indisvalid"_s), u"0");
}

void PostgresScriptTest::leavesNoCheckBehind() {
    ScratchDatabase database(Engine::Postgres, numbersSql(3) + u"ALTER TABLE numbers ALTER n DROP NOT NULL"_s);
    const QStringList before = database.catalog();
    const QString script = scriptTo(database, numberWith(u"n: number"_s));
    database.execute(u"UPDATE numbers SET n = NULL WHERE id = 2"_s);
    VERIFY_RUN(database.runScript(script), 3, u"is violated by some row"_s);
    QCOMPARE(database.catalog(), before);
}

void PostgresScriptTest::retriesForItsLocks() {
    ScratchDatabase database(Engine::Postgres, numbersSql(3));
    const QString schema = numberWith(u"n: number\nnote?: string"_s);
    const QString patient = scriptTo(database, schema, {.lockAttempts = 1000});
    const QString hasty = scriptTo(database, schema, {.lockAttempts = 2});
    database.execute(u"BEGIN; SELECT FROM numbers"_s);
    VERIFY_RUN(database.runScript(hasty), 3, u"lock timeout"_s);

    auto run = std::async(std::launch::async, [&] { return database.runScript(patient); });
    const bool waited = !awaitWaiter(database).isEmpty();
    // This queues behind the script, and so ends only if that gives way.
    postgresLink(database.url())->query(u"SET lock_timeout = '1min'; UPDATE numbers SET n = 0"_s);
    database.execute(u"COMMIT"_s);
    VERIFY_RUN(run.get(), 0);
    QVERIFY(waited);
    QCOMPARE(database.value(u"SELECT count(note) FROM numbers"_s), u"0");
}

void PostgresScriptTest::yieldsToAWriter_data() {
    QTest::addColumn<bool>("hasKey");
    QTest::newRow("key") << true;
    QTest::newRow("no key") << false;
}

void PostgresScriptTest::yieldsToAWriter() {
    QFETCH(bool, hasKey);
    ScratchDatabase database(Engine::Postgres,
                             numbersSql(300) +
                                 (hasKey ? QString() : u"ALTER TABLE numbers DROP CONSTRAINT numbers_pkey"_s));
    const QString schema = hasKey ? numbersSchema() : numbersSchema().replace(u"{\n"_s, u"{\n  // @@noKey\n"_s);
    FillRun stopped(database, schema);
    stopped.applyOneBatch();
    const auto fill =
        std::ranges::find_if(stopped.plan.steps, [](const Step &step) { return step.backfill.has_value(); });
    database.execute(u"BEGIN; SELECT FROM numbers WHERE id = 290 FOR UPDATE"_s);
    auto run = std::async(std::launch::async, [&] { return database.runScript(fill->sql + u';'); });
    const bool waited = !awaitWaiter(database).isEmpty();
    // The batch holds this row and wants the other, so one of the two must give way.
    QString complaint;
    try {
        database.execute(u"UPDATE numbers SET n = 0 WHERE id = 289"_s);
    } catch (const Error &error) {
        complaint = error.text();
    }
    database.execute(u"COMMIT"_s);
    VERIFY_RUN(run.get(), 0);
    QVERIFY(waited);
    QCOMPARE(complaint, QString());
    QCOMPARE(database.value(u"SELECT count(*) FROM numbers WHERE twice = n * 2"_s), u"300");
}

void PostgresScriptTest::namesOptionsThatItIgnores() {
    const ScratchDatabase database(Engine::Postgres, numbersSql(3));
    const ProgramResult result =
        ProjectFolder(database, numbersSchema()).run(u"plan --format sql --max-replica-lag 1s --jobs 4"_s.split(u' '));
    for (const QString &text : {result.out, result.err})
        QVERIFY2(text.contains(u"--max-replica-lag has no effect") && text.contains(u"--jobs has no effect"),
                 qPrintable(text));
}

MORTISE_TEST_SUITE(PostgresScriptTest)

} // namespace mortise::test

#include "postgres_script_test.moc"

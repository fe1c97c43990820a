#include "core/base/tr.h"
#include "core/plan/script.h"
#include "tests/database/postgres_fill_run.h"
#include "tests/support/busy_client.h"
#include "tests/support/suite.h"

#include <QTest>

#include <algorithm>

namespace mortise::test {

class PostgresBackfillTest : public QObject {
    Q_OBJECT

private slots:
    void fillsEachRowOnce_data();
    void fillsEachRowOnce();
    void fillsAnOrderedTableInHalves();
    void writersCarryOn();
    void losesNoWriteToAPrunedSource();
    void writerNeedsNoPrivilegeForALookup();
    void resumesWhereItStopped();
    void noticesAChangedExpression();
    void abortRemovesWhatItAdded();
    void keepsTheTriggerUntilFinished();
    void retriesPastALockedRow();
    void stopsAtRowsThatAppearAfterPreflight();
    void stopsWhenRowsDoNotTakeTheirValue();
    void keepsNoValueFromBeforeAFailingWrite();
    void rejectsAFailingWriteToAColumnThatIsDropped();
    void followsAChainOfBackfills();
    void fillsWritesToAnInheritingTable();
    void namesRowSecurity();
    void suppressingTriggersSparesOtherWriters();
    void waitsForALaggingReplica();
    void previewsValues();
};

using namespace std::chrono_literals;

void PostgresBackfillTest::fillsEachRowOnce_data() {
    QTest::addColumn<QString>("definition");
    QTest::addColumn<QString>("value");
    QTest::newRow("uuid") << "uuid PRIMARY KEY" << "gen_random_uuid()";
    QTest::newRow("collated text") << "text COLLATE \"C\" PRIMARY KEY" << "md5(i::text) || 'Ä''\\'";
    QTest::newRow("unique index") << "numeric NOT NULL UNIQUE" << "i / 7.0";
    QTest::newRow("double") << "double precision PRIMARY KEY" << "i / 7.0";
    QTest::newRow("timestamp") << "timestamptz PRIMARY KEY" << "now() + i * interval '1 microsecond'";
    QTest::newRow("bytea") << "bytea PRIMARY KEY" << "int4send(i)";
    QTest::newRow("nullable unique") << "int UNIQUE" << "nullif(i % 2, 0) * i";
    QTest::newRow("none") << "int" << "1";
}

void PostgresBackfillTest::fillsEachRowOnce() {
    QFETCH(QString, definition);
    QFETCH(QString, value);
    ScratchDatabase database(
        Engine::Postgres,
        u"CREATE TABLE things (k %1, visits int DEFAULT 0); INSERT INTO things SELECT %2 FROM generate_series(1, 700) "
        u"i; "
        "CREATE FUNCTION visit() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.visits := OLD.visits + 1; RETURN NEW; "
        "END'; "
        "CREATE TRIGGER visit BEFORE UPDATE ON things FOR EACH ROW EXECUTE FUNCTION visit()"_s.arg(definition, value));
    FillRun run(database, u"interface Thing {\n  filled: boolean // @backfill(true)\n}"_s);
    qint64 reported = 0;
    VERIFY_DONE(run,
                run.apply({.batchSize = 33, .jobs = 3}, [&](const FillProgress &fill) { reported = fill.rowsDone; }));
    QCOMPARE(database.value(u"SELECT count(*) FROM things WHERE filled AND visits = 1"_s), u"700");
    QCOMPARE(reported, 700);
}

void PostgresBackfillTest::fillsAnOrderedTableInHalves() {
    ScratchDatabase database(Engine::Postgres, numbersSql(10'000) + u"ANALYZE numbers"_s);
    FillRun run(database, numbersSchema());
    qint64 reported = 0;
    VERIFY_DONE(run, run.apply({.batchSize = 1000}, [&](const FillProgress &fill) { reported = fill.rowsDone; }));
    QCOMPARE(reported, 10'000);
    QCOMPARE(
        database.value(
            u"SELECT sum(rows), max(rows) < 700 FROM (SELECT count(*) AS rows FROM numbers WHERE twice = n * 2 GROUP BY xmin::text) batches"_s),
        u"10000|t");
}

void PostgresBackfillTest::writersCarryOn() {
    ScratchDatabase database(Engine::Postgres, numbersSql(3000));
    FillRun run(database, numbersSchema(), {.keepFillTrigger = true});
    // Old code inserts rows without the column, and moves others to behind the cursor.
    BusyClient client(
        database.url(),
        [](qint64 turn) {
            return u"INSERT INTO numbers (id, n) VALUES (10000 + %1, 5); UPDATE numbers SET id = -id WHERE id = 3000 - %1"_s
                .arg(turn);
        },
        1ms);
    bool supplied = false;
    VERIFY_DONE(run, run.apply({.batchSize = 50}, [&](const FillProgress &) {
        if (!std::exchange(supplied, true))
            database.execute(u"INSERT INTO numbers VALUES (9000, 1, -1); UPDATE numbers SET twice = -1 WHERE id = 1"_s);
    }));
    const BusyClient::Report report = client.stop();
    QCOMPARE(report.failures, QStringList());
    QCOMPARE(database.value(
                 u"SELECT count(*) FILTER (WHERE twice = n * 2), count(*) FILTER (WHERE twice = -1) FROM numbers"_s),
             u"%1|2"_s.arg(2999 + report.statements));
}

void PostgresBackfillTest::losesNoWriteToAPrunedSource() {
    ScratchDatabase database(Engine::Postgres, numbersSql(3));
    Session session(database.url());
    const Plan plan = session.plan(schemaFor(database, numbersSchema().replace(u"  n: number\n"_s, QString())),
                                   {.diff = {.prune = true}});
    const Outcome outcome = session.apply(plan, {.confirmDestroy = true}, [&](const Progress &progress) {
        if (progress.kind == Progress::Kind::Finished && plan.steps[progress.step].backfill)
            database.execute(
                u"UPDATE numbers SET twice = -1 WHERE id = 2; UPDATE numbers SET n = 7 WHERE id < 3; UPDATE numbers SET n = 8, twice = 0 WHERE id = 3"_s);
    });
    QVERIFY2(outcome.ok(), qPrintable(outcome.report(plan.steps)));
    QCOMPARE(database.rows(u"SELECT * FROM numbers ORDER BY id"_s), (QStringList{u"1|14"_s, u"2|-1"_s, u"3|0"_s}));
}

void PostgresBackfillTest::writerNeedsNoPrivilegeForALookup() {
    ScratchDatabase database(Engine::Postgres,
                             numbersSql(3) + u"CREATE TABLE rates (factor int); INSERT INTO rates VALUES (2)"_s);
    sharedCluster().execute(u"CREATE ROLE inserter LOGIN; GRANT INSERT ON numbers TO inserter"_s, database.name());
    FillRun run(database, numbersSchema(u"n * (SELECT factor FROM rates)"_s), {.keepFillTrigger = true});
    VERIFY_DONE(run, run.apply({}));
    postgresLink(database.urlAs(u"inserter"_s))
        ->query(
            u"CREATE TEMP TABLE rates AS SELECT 100 AS factor; SET search_path = ''; INSERT INTO public.numbers VALUES (9, 4)"_s);
    QCOMPARE(database.value(u"SELECT twice FROM numbers WHERE id = 9"_s), u"8");
}

void PostgresBackfillTest::resumesWhereItStopped() {
    for (const QString &member : {u"twice: number"_s, u"twice?: number"_s}) {
        ScratchDatabase database(Engine::Postgres, numbersSql(1000));
        const QString schema = u"interface Number {\n  id: number // @noDefault\n  n: number\n  %1\n}"_s.arg(member);
        QCOMPARE(FillRun(database, schema, {.backfills = {{u"numbers.twice"_s, u"n * 2"_s}}}).applyOneBatch().status,
                 Outcome::Status::Cancelled);
        QCOMPARE(database.value(u"SELECT count(twice) FROM numbers"_s), u"100");

        FillRun second(database, schema); // the database remembers the expression
        QCOMPARE(second.plan.live.backfills.value(0).rowsDone, 100);
        QList<qint64> counts;
        VERIFY_DONE(second, second.apply({}, [&](const FillProgress &fill) { counts << fill.rowsDone; }));
        QCOMPARE(counts.first(), 100);
        QCOMPARE(counts.last(), 1000);
        QCOMPARE(database.value(u"SELECT count(*) FROM numbers WHERE twice = n * 2"_s), u"1000");
        QCOMPARE(database.catalog().filter(u"_mortise"_s), QStringList());
    }
}

void PostgresBackfillTest::noticesAChangedExpression() {
    ScratchDatabase database(Engine::Postgres, numbersSql(1000));
    FillRun(database, numbersSchema()).applyOneBatch();
    const Outcome refused = FillRun(database, numbersSchema(u"0"_s)).apply({});
    QCOMPARE(refused.status, Outcome::Status::Refused);
    QVERIFY(refused.error->message.contains(u"it began with n * 2"));
    FillRun forced(database, numbersSchema(u"0"_s), {.force = true});
    VERIFY_DONE(forced, forced.apply({}));
    QCOMPARE(database.value(u"SELECT count(*) FROM numbers WHERE twice = 0"_s), u"900");
}

void PostgresBackfillTest::abortRemovesWhatItAdded() {
    for (const QString &setUp : {QString(), u"ALTER TABLE numbers ADD twice bigint"_s}) {
        ScratchDatabase database(Engine::Postgres, numbersSql(1000) + setUp);
        const QStringList before = database.catalog();
        FillRun(database, numbersSchema()).applyOneBatch();
        Session session(database.url());
        const OpenBackfill open = session.live().backfills.value(0);
        QCOMPARE(session.abortBackfill(open, {}).ok(), !open.addedColumn);
        QVERIFY(session.abortBackfill(open, {.confirmDestroy = true}).ok());
        QCOMPARE(database.catalog(), before);
    }
}

void PostgresBackfillTest::keepsTheTriggerUntilFinished() {
    for (const bool interrupted : {false, true}) {
        ScratchDatabase database(Engine::Postgres, numbersSql(1000));
        FillRun run(database, numbersSchema(), {.keepFillTrigger = true});
        QCOMPARE((interrupted ? run.applyOneBatch() : run.apply({})).ok(), !interrupted);
        QCOMPARE(planFor(database, numbersSchema()).isEmpty(), !interrupted);
        database.execute(u"INSERT INTO numbers VALUES (0, 21)"_s);

        Session session(database.url());
        QVERIFY(session.finishBackfill(OpenBackfill(session.live().backfills.value(0)), {}).ok());
        QCOMPARE(database.value(u"SELECT count(*) FROM numbers WHERE twice = n * 2"_s), u"1001");
        QVERIFY_THROWS_EXCEPTION(Error, database.execute(u"INSERT INTO numbers VALUES (-1, 1)"_s));
        QCOMPARE(database.catalog().filter(u"_mortise"_s), QStringList());
    }
}

void PostgresBackfillTest::retriesPastALockedRow() {
    ScratchDatabase database(Engine::Postgres, numbersSql(1000));
    FillRun run(database, numbersSchema());
    int stage = 0;
    VERIFY_DONE(run, run.apply({}, [&](const FillProgress &fill) {
        if (stage == 0) {
            database.execute(u"BEGIN; SELECT FROM numbers WHERE id = 500 FOR UPDATE"_s);
            ++stage;
        } else if (stage == 1 && !fill.waitingFor.isEmpty()) {
            // The batch holds row 1 and wants row 500. It must be the batch that gives way.
            database.execute(u"UPDATE numbers SET n = n WHERE id = 1; COMMIT"_s);
            ++stage;
        }
    }));
    QCOMPARE(stage, 2);
    QCOMPARE(database.value(u"SELECT count(*) FROM numbers WHERE twice = n * 2"_s), u"1000");
}

void PostgresBackfillTest::stopsAtRowsThatAppearAfterPreflight() {
    ScratchDatabase database(Engine::Postgres, numbersSql(100));
    const QString schema = numbersSchema(u"nullif(n, 0)"_s);
    FillRun run(database, schema);
    bool inserted = false;
    const Outcome outcome = run.apply({}, [&](const FillProgress &) {
        if (!std::exchange(inserted, true))
            database.execute(u"INSERT INTO numbers VALUES (777, 0)"_s);
    });
    QCOMPARE(outcome.status, Outcome::Status::Failed);
    QVERIFY2(outcome.error->message.contains(u"(id) = (777)"), qPrintable(outcome.error->message));
    database.execute(u"UPDATE numbers SET n = 1 WHERE id = 777"_s);
    applySchema(database, schema);
}

void PostgresBackfillTest::stopsWhenRowsDoNotTakeTheirValue() {
    const QString skip =
        u"CREATE FUNCTION skip() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END'; "
        "CREATE TRIGGER frozen BEFORE UPDATE ON numbers FOR EACH ROW WHEN (OLD.id = 2) EXECUTE FUNCTION skip()"_s;
    const QString schema = u"interface Number {\n  id: number // @noDefault\n  twice?: number // @backfill(n * 2)\n}"_s;
    ScratchDatabase database(Engine::Postgres, numbersSql(3) + skip);
    Session session(database.url());
    const Plan plan = session.plan(schemaFor(database, schema), {.diff = {.prune = true}});
    const Outcome outcome = session.apply(plan, {.confirmDestroy = true});
    QCOMPARE(outcome.status, Outcome::Status::Failed);
    QVERIFY2(outcome.error->message.contains(u"(id) = (2)"), qPrintable(outcome.error->message));
    const ProgramResult script = database.runScript(exportScript(plan, session.dialect()));
    QVERIFY2(script.err.contains(u"did not take their value"), qPrintable(script.err));

    database.execute(u"DROP TRIGGER frozen ON numbers"_s);
    applySchema(database, schema);
    QCOMPARE(database.value(u"SELECT count(*) FROM numbers WHERE twice = n * 2"_s), u"3");
}

void PostgresBackfillTest::keepsNoValueFromBeforeAFailingWrite() {
    ScratchDatabase database(Engine::Postgres, numbersSql(3));
    FillRun run(database, numbersSchema(u"6 / n"_s));
    const Outcome outcome = run.session.apply(run.plan, {}, [&](const Progress &progress) {
        if (progress.kind == Progress::Kind::Finished && run.plan.steps[progress.step].backfill)
            database.execute(u"UPDATE numbers SET n = 0 WHERE id = 2"_s);
    });
    QCOMPARE(outcome.status, Outcome::Status::Failed);
    QCOMPARE(database.value(u"SELECT id FROM numbers WHERE twice IS NULL"_s), u"2");
}

void PostgresBackfillTest::rejectsAFailingWriteToAColumnThatIsDropped() {
    ScratchDatabase database(Engine::Postgres, numbersSql(3));
    FillRun run(database, u"interface Number {\n  id: number // @noDefault\n  share?: number // @backfill(6 / n)\n}"_s,
                {.diff = {.prune = true}});
    QCOMPARE(run.plan.warnings.filter(u"is rejected meanwhile"_s).size(), 1);
    QString complaint;
    const ProgressSink writeAfterTheLastScan = [&](const Progress &progress) {
        if (progress.kind != Progress::Kind::Finished || !run.plan.steps[progress.step].backfill)
            return;
        // An error on the old row alone is no reason to reject a write.
        database.execute(u"INSERT INTO numbers VALUES (4, 0, 9); UPDATE numbers SET n = 6 WHERE id IN (1, 4)"_s);
        try {
            database.execute(u"UPDATE numbers SET n = 0 WHERE id = 2"_s);
        } catch (const Error &error) {
            complaint = error.text();
        }
    };
    VERIFY_DONE(run, run.session.apply(run.plan, {.confirmDestroy = true}, writeAfterTheLastScan));
    QVERIFY2(complaint.contains(u"division by zero"), qPrintable(complaint));
    QCOMPARE(database.rows(u"SELECT share FROM numbers ORDER BY id"_s).join(u' '), u"1 3 2 9");
}

void PostgresBackfillTest::followsAChainOfBackfills() {
    ScratchDatabase database(Engine::Postgres, numbersSql(1));
    // The triggers fire in the order of a hash, so several links cover both orders.
    FillRun run(database,
                u"interface Number {\n  id: number // @noDefault\n  n: number\n"
                "  d: number // @backfill((SELECT c + 1))\n  c: number // @backfill(b + 1)\n"
                "  b: number // @backfill((SELECT a + 1))\n  a: number // @backfill(n + 1)\n}"_s,
                {.keepFillTrigger = true});
    VERIFY_DONE(run, run.apply({}));
    database.execute(u"UPDATE numbers SET n = 10; INSERT INTO numbers (id, n) VALUES (2, 20); "
                     "INSERT INTO numbers (id, n, b) VALUES (3, 30, 0)"_s);
    QCOMPARE(database.rows(u"SELECT a, b, c, d FROM numbers ORDER BY id"_s),
             (QStringList{u"11|12|13|14"_s, u"21|22|23|24"_s, u"31|0|1|2"_s}));
}

void PostgresBackfillTest::fillsWritesToAnInheritingTable() {
    ScratchDatabase database(
        Engine::Postgres, numbersSql(1) + u"CREATE TABLE more () INHERITS (numbers); INSERT INTO more VALUES (2, 2)"_s);
    FillRun run(database, numbersSchema(), {.keepFillTrigger = true});
    VERIFY_DONE(run, run.apply({}));
    database.execute(u"UPDATE more SET n = 5; INSERT INTO more VALUES (3, 7)"_s);
    QCOMPARE(database.rows(u"SELECT twice FROM numbers ORDER BY id"_s), (QStringList{u"2"_s, u"10"_s, u"14"_s}));
}

void PostgresBackfillTest::namesRowSecurity() {
    ScratchDatabase database(Engine::Postgres, numbersSql(10));
    sharedCluster().execute(
        u"CREATE ROLE tenant_owner LOGIN; GRANT ALL ON SCHEMA public TO tenant_owner; ALTER TABLE numbers OWNER TO "
        u"tenant_owner, "
        "ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY; CREATE POLICY nothing ON numbers USING (false)"_s,
        database.name());
    Session session(database.urlAs(u"tenant_owner"_s));
    for (const QString &schema : {numbersSchema(), numbersSchema().replace(u"// @backfill(n * 2)"_s, QString())}) {
        const Outcome outcome = session.apply(session.plan(schemaFor(database, schema)));
        QCOMPARE(outcome.status, Outcome::Status::Refused);
        QVERIFY(std::ranges::any_of(outcome.blockers,
                                    [](const Blocker &blocker) { return blocker.message.contains(u"row security"); }));
    }
}

void PostgresBackfillTest::suppressingTriggersSparesOtherWriters() {
    ScratchDatabase database(
        Engine::Postgres,
        numbersSql(100) +
            u"ALTER TABLE numbers ADD touched boolean; "
            "CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.touched := true; RETURN NEW; END'; "
            "CREATE TRIGGER touch BEFORE UPDATE ON numbers FOR EACH ROW EXECUTE FUNCTION touch()"_s);
    QVERIFY(
        !planFor(database, numbersSchema()).warnings.filter(u"fire these triggers for every row: touch"_s).isEmpty());
    Session session(database.urlAs(u"postgres"_s));
    const Plan plan = session.plan(schemaFor(database, numbersSchema()), {.suppressTriggers = true});
    bool written = false;
    QVERIFY(session
                .apply(plan, {},
                       [&](const Progress &progress) {
                           if (progress.kind == Progress::Kind::Filling && !std::exchange(written, true))
                               database.execute(u"UPDATE numbers SET n = 7 WHERE id = 50"_s);
                       })
                .ok());
    QCOMPARE(database.rows(u"SELECT id, twice FROM numbers WHERE touched"_s), QStringList{u"50|14"_s});
}

void PostgresBackfillTest::waitsForALaggingReplica() {
    postgres::LocalCluster primary(testClusterOptions());
    ScratchDatabase database(primary, numbersSql(1000));
    const auto standby = primary.startStandby();
    standby->execute(u"SELECT pg_wal_replay_pause()"_s);
    Session session(database.urlAs(u"postgres"_s));
    const Plan plan = session.plan(schemaFor(database, numbersSchema()));
    QList<qint64> countsWhileBehind;
    const Outcome outcome = session.apply(
        plan, {.pace = {.batchSize = 50, .pause = 100ms, .maxReplicaLag = 150ms}}, [&](const Progress &progress) {
            if (!progress.fill.waitingFor.contains(u"behind") || countsWhileBehind.size() == 10)
                return;
            countsWhileBehind << progress.fill.rowsDone;
            if (countsWhileBehind.size() == 10)
                standby->execute(u"SELECT pg_wal_replay_resume()"_s);
        });
    QVERIFY2(outcome.ok(), qPrintable(outcome.report(plan.steps)));
    QCOMPARE(countsWhileBehind.size(), 10);
    QVERIFY(countsWhileBehind.last() - countsWhileBehind.first() <= 50); // only the batch that was under way
    QVERIFY(countsWhileBehind.last() < 1000);
}

void PostgresBackfillTest::previewsValues() {
    ScratchDatabase database(Engine::Postgres, numbersSql(3) + u"CREATE SEQUENCE counter"_s);
    FillRun run(database, numbersSchema());
    const auto preview = [&](const QString &expression) {
        return run.session.previewBackfill(run.plan, {{}, u"numbers"_s}, u"twice"_s, expression, 2).rows;
    };
    QCOMPARE(preview(u"n + 10"_s).rows, (QList<Row>{{u"1"_s, u"1"_s, u"11"_s}, {u"2"_s, u"2"_s, u"12"_s}}));
    QVERIFY_THROWS_EXCEPTION(Error, preview(u"1); DROP TABLE numbers; SELECT (1"_s));
    QVERIFY_THROWS_EXCEPTION(Error, preview(u"nextval('counter')"_s));
}

MORTISE_TEST_SUITE(PostgresBackfillTest)

} // namespace mortise::test

#include "postgres_backfill_test.moc"

#include "tests/database/postgres_fill_run.h"
#include "tests/support/suite.h"
#include "tests/support/test_link.h"

#include <QTest>

#include <algorithm>

namespace mortise::test {

/// What becomes of writes during a backfill, and of a backfill in unusual company.
class PostgresFillWritesTest : public QObject {
    Q_OBJECT

private slots:
    void carriesAWriteAcross_data();
    void carriesAWriteAcross();
    void takesACompositeOfNullsForAValue();
    void holdsBackTheDefault();
    void holdsBackADefaultThatWasThere();
    void keepsTheValueFromBeforeItsOwnBatch();
    void keepsASourceThatAnotherRowLooksUp();
    void warnsOfValuesThatDifferFromTheSource();
    void keepsASourceWrittenWithTriggersOff();
    void keepsTheSourceOfAnEarlierColumnWithGaps();
    void namesTriggersThatSuppressionMisses();
    void beginsWithFewRows();
    void cutsOffABatchThatTurnsSlow();
    void stopsAtTheLastKey();
    void fillsWithOneConnection();
    void walksPastAKeyThatIsNoText();
    void hidesItsTablesAndSurvivesACrash();
};

namespace {

/// `twice` takes the place of `n`.
QString movedNumbers(const QString &member) {
    return u"interface Number {\n  id: number // @noDefault\n  %1\n}"_s.arg(member);
}

PlanOptions pruning() {
    return {.diff = {.prune = true}};
}

/// Applies the plan, and runs `sql` as the superuser once the batches are over.
Outcome applyThenWrite(FillRun &run, const ScratchDatabase &database, const QString &sql) {
    return run.session.apply(run.plan, {.confirmDestroy = true}, [&](const Progress &progress) {
        if (progress.kind == Progress::Kind::Finished && run.plan.steps[progress.step].backfill)
            postgresLink(database.urlAs(u"postgres"_s))->query(sql);
    });
}

} // namespace

void PostgresFillWritesTest::carriesAWriteAcross_data() {
    QTest::addColumn<QString>("member");
    QTest::addColumn<QString>("write");
    QTest::addColumn<QString>("expected");
    const QString doubled = u"twice: number // @backfill(n * 2)"_s;
    const QString seven = u"UPDATE numbers SET n = 7 WHERE id = 1"_s;
    QTest::newRow("moment")
        << "twice: string // @backfill(CASE WHEN n = 7 THEN 'seven' ELSE clock_timestamp()::text END)" << seven
        << "seven";
    QTest::newRow("changed lookup") << "twice: number // @backfill(n * (SELECT factor FROM rates))"
                                    << u"UPDATE rates SET factor = 3; "_s + seven << "21";
    QTest::newRow("replica role") << doubled << u"SET session_replication_role = replica; "_s + seven << "14";
    QTest::newRow("other settings")
        << "twice: string // @backfill(to_timestamp(n)::text || ' ' || make_interval(days => n::int)::text)"
        << u"SET timezone = 'Asia/Tokyo'; SET datestyle = 'German'; SET intervalstyle = 'iso_8601'; "_s + seven
        << "1970-01-01 00:00:07+00 7 days";
    QTest::newRow("trigger that sets the source")
        << doubled
        << "CREATE FUNCTION bump() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.n := 7; RETURN NEW; END'; "
           "CREATE TRIGGER zz BEFORE UPDATE ON numbers FOR EACH ROW EXECUTE FUNCTION bump(); "
           "UPDATE numbers SET id = id WHERE id = 1"
        << "14";
    QTest::newRow("every column written back")
        << doubled << "UPDATE numbers SET n = 7, twice = twice WHERE id = 1" << "14";
    QTest::newRow("own value, then the source") << doubled << u"UPDATE numbers SET twice = -1; "_s + seven << "-1";
    QTest::newRow("saved twice with no reload")
        << doubled
        << "UPDATE numbers SET n = 5, twice = 2 WHERE id = 1; UPDATE numbers SET n = 7, twice = 2 WHERE id = 1"
        << "14";
    QTest::newRow("insert that does nothing")
        << doubled << u"INSERT INTO numbers VALUES (1, 9, 2) ON CONFLICT DO NOTHING; "_s + seven << "14";
    QTest::newRow("upsert") << doubled << "INSERT INTO numbers VALUES (1, 0) ON CONFLICT (id) DO UPDATE SET n = 7"
                            << "14";
}

void PostgresFillWritesTest::carriesAWriteAcross() {
    QFETCH(QString, member);
    QFETCH(QString, write);
    QFETCH(QString, expected);
    ScratchDatabase database(Engine::Postgres, numbersSql(3) + u"CREATE TABLE rates AS SELECT 2 AS factor"_s);
    FillRun run(database, movedNumbers(member), {.diff = {.prune = true, .ignore = {u"rates"_s}}});
    VERIFY_DONE(run, applyThenWrite(run, database, write));
    QCOMPARE(database.value(u"SELECT * FROM numbers WHERE id = 1"_s), u"1|"_s + expected);
    QCOMPARE(database.catalog().filter(u"mortise"_s), QStringList());
}

void PostgresFillWritesTest::takesACompositeOfNullsForAValue() {
    ScratchDatabase database(Engine::Postgres, numbersSql(3) +
                                                   u"CREATE TYPE span AS (low bigint, high bigint); ALTER TABLE "
                                                   "numbers ADD s span; UPDATE numbers SET s = '(,)' WHERE id = 1"_s);
    FillRun run(database, movedNumbers(u"s: string // @type(span) @backfill(ROW(n, NULL)::span)"_s), pruning());
    VERIFY_DONE(run, applyThenWrite(run, database, u"UPDATE numbers SET n = 7 WHERE id < 3"_s));
    QCOMPARE(database.rows(u"SELECT s FROM numbers ORDER BY id"_s).join(u' '), u"(,) (7,) (3,)");
}

void PostgresFillWritesTest::holdsBackTheDefault() {
    ScratchDatabase database(Engine::Postgres, numbersSql(1));
    const QString schema = numbersSchema().replace(u"@backfill"_s, u"@default(0) @backfill"_s);
    applySchema(database, schema, {.keepFillTrigger = true});
    QVERIFY(planFor(database, schema).isEmpty());
    database.execute(u"INSERT INTO numbers (id, n) VALUES (2, 21); INSERT INTO numbers VALUES (3, 5, 0)"_s);
    Session session(database.url());
    QVERIFY(session.finishBackfill(OpenBackfill(session.live().backfills.value(0)), {}).ok());
    database.execute(u"INSERT INTO numbers (id, n) VALUES (4, 21)"_s);
    QCOMPARE(database.rows(u"SELECT twice FROM numbers ORDER BY id"_s).join(u' '), u"2 42 0 0");
    QVERIFY(planFor(database, schema).isEmpty());
}

void PostgresFillWritesTest::holdsBackADefaultThatWasThere() {
    ScratchDatabase database(Engine::Postgres,
                             numbersSql(300) + u"ALTER TABLE numbers ADD twice bigint, ALTER twice SET DEFAULT 0"_s);
    const QStringList before = database.catalog();
    const QString schema = movedNumbers(u"twice: number // @default(0) @backfill(n * 2)"_s);
    FillRun(database, schema, pruning()).applyOneBatch();
    Session session(database.url());
    QVERIFY(session.abortBackfill(OpenBackfill(session.live().backfills.value(0)), {}).ok());
    QCOMPARE(database.catalog(), before);

    FillRun run(database, schema, pruning());
    VERIFY_DONE(run, applyThenWrite(run, database, u"INSERT INTO numbers VALUES (-1, 21)"_s));
    database.execute(u"INSERT INTO numbers VALUES (0)"_s);
    QCOMPARE(database.rows(u"SELECT twice FROM numbers WHERE id < 1 ORDER BY id"_s).join(u' '), u"42 0");
}

void PostgresFillWritesTest::keepsTheValueFromBeforeItsOwnBatch() {
    ScratchDatabase database(
        Engine::Postgres,
        numbersSql(3) +
            u"CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.n := 50; RETURN NEW; END'; "
            "CREATE TRIGGER touch BEFORE UPDATE ON numbers FOR EACH ROW EXECUTE FUNCTION touch()"_s);
    applySchema(database, movedNumbers(u"twice: number // @backfill(n * 2)"_s), pruning());
    QCOMPARE(database.rows(u"SELECT * FROM numbers ORDER BY id"_s).join(u' '), u"1|2 2|4 3|6");
}

void PostgresFillWritesTest::keepsASourceThatAnotherRowLooksUp() {
    ScratchDatabase database(Engine::Postgres, numbersSql(3));
    FillRun run(database,
                movedNumbers(u"next?: number // @backfill((SELECT n FROM numbers o WHERE o.id = numbers.id + 1))"_s),
                pruning());
    QCOMPARE(run.plan.warnings.filter(u"does not follow writes"_s).size(), 1);
    QCOMPARE(applyThenWrite(run, database, u"DELETE FROM numbers WHERE id = 3"_s).status, Outcome::Status::Failed);
    QCOMPARE(database.value(u"SELECT count(n) FROM numbers"_s), u"2");
}

void PostgresFillWritesTest::warnsOfValuesThatDifferFromTheSource() {
    ScratchDatabase database(Engine::Postgres, numbersSql(3));
    applySchema(database, numbersSchema());
    const auto warnings = [&] {
        return planFor(database, movedNumbers(u"twice: number // @backfill(n * 2)"_s), pruning()).warnings;
    };
    QCOMPARE(warnings().filter(u"differs from"_s), QStringList());
    database.execute(u"UPDATE numbers SET n = 7 WHERE id < 3"_s);
    QCOMPARE(warnings().filter(u"In 2 rows, numbers.twice differs from"_s).size(), 1);
}

void PostgresFillWritesTest::keepsASourceWrittenWithTriggersOff() {
    ScratchDatabase database(Engine::Postgres, numbersSql(3));
    const QString schema = movedNumbers(u"twice: number // @backfill(n * 2)"_s);
    FillRun run(database, schema, pruning());
    const Outcome outcome = applyThenWrite(run, database,
                                           u"ALTER TABLE numbers DISABLE TRIGGER USER; UPDATE numbers SET n = 7 WHERE "
                                           "id = 2; ALTER TABLE numbers ENABLE TRIGGER USER"_s);
    QCOMPARE(outcome.status, Outcome::Status::Failed);
    QVERIFY2(outcome.error->message.contains(u"= (2)"), qPrintable(outcome.error->message));
    QCOMPARE(database.value(u"SELECT n FROM numbers WHERE id = 2"_s), u"7");

    database.execute(u"UPDATE numbers SET twice = NULL WHERE id = 2"_s);
    applySchema(database, schema, pruning());
    QCOMPARE(database.value(u"SELECT * FROM numbers WHERE id = 2"_s), u"2|14");
}

void PostgresFillWritesTest::keepsTheSourceOfAnEarlierColumnWithGaps() {
    ScratchDatabase database(Engine::Postgres,
                             numbersSql(3) +
                                 u"ALTER TABLE numbers ADD twice bigint; UPDATE numbers SET twice = 0 WHERE id < 3"_s);
    const QString schema = movedNumbers(u"twice?: number // @backfill(n * 2)"_s);
    QCOMPARE(FillRun(database, schema, pruning()).apply({}).status, Outcome::Status::Refused);
    QCOMPARE(database.value(u"SELECT count(n) FROM numbers"_s), u"3");
    database.execute(u"UPDATE numbers SET twice = 6 WHERE id = 3"_s);
    applySchema(database, schema, pruning());
}

void PostgresFillWritesTest::namesTriggersThatSuppressionMisses() {
    ScratchDatabase database(Engine::Postgres,
                             numbersSql(3) +
                                 u"CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END'; "
                                 "CREATE TRIGGER audit AFTER UPDATE ON numbers FOR EACH ROW EXECUTE FUNCTION note(); "
                                 "ALTER TABLE numbers ENABLE ALWAYS TRIGGER audit"_s);
    const auto plan = [&] { return planFor(database, numbersSchema(), {.suppressTriggers = true}); };
    QCOMPARE(plan().warnings.filter(u"always enabled: audit"_s).size(), 1);
    database.execute(u"ALTER TABLE numbers ENABLE REPLICA TRIGGER audit"_s);
    QVERIFY(plan().blockers.value(0).message.contains(u"replicas only: audit"));
}

void PostgresFillWritesTest::beginsWithFewRows() {
    ScratchDatabase database(Engine::Postgres, numbersSql(1000));
    applySchema(database, numbersSchema());
    QCOMPARE(
        database.value(u"SELECT count(*) <= 8 FROM numbers WHERE xmin = (SELECT xmin FROM numbers WHERE id = 1)"_s),
        u"t");
}

void PostgresFillWritesTest::cutsOffABatchThatTurnsSlow() {
    ScratchDatabase database(
        Engine::Postgres,
        numbersSql(520) +
            u"CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(0.05); RETURN NEW; "
            u"END'; "
            "CREATE TRIGGER dawdle BEFORE UPDATE ON numbers FOR EACH ROW WHEN (OLD.id > 500) EXECUTE FUNCTION dawdle()"_s);
    applySchema(database, numbersSchema());
    QCOMPARE(
        database.value(u"SELECT sum(rows), max(rows) < 10 FROM (SELECT count(*) AS rows FROM numbers WHERE id > 500 "
                       "AND twice = n * 2 GROUP BY xmin::text) batches"_s),
        u"20|t");
}

void PostgresFillWritesTest::stopsAtTheLastKey() {
    // Each row that is filled brings a new one, so a walk that chased them would never end.
    ScratchDatabase database(
        Engine::Postgres,
        numbersSql(100) +
            u"CREATE FUNCTION grow() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO numbers VALUES (NEW.id + "
            u"100, 0); "
            "RETURN NULL; END'; CREATE TRIGGER grow AFTER UPDATE ON numbers FOR EACH ROW WHEN (OLD.id < 1000) EXECUTE FUNCTION grow()"_s);
    FillRun run(database, numbersSchema(u"nullif(n, 0)"_s).replace(u"twice:"_s, u"twice?:"_s));
    VERIFY_DONE(run, run.apply({.batchSize = 10}));
    QCOMPARE(database.value(u"SELECT count(*), count(twice) FROM numbers"_s), u"200|100");
}

void PostgresFillWritesTest::fillsWithOneConnection() {
    ScratchDatabase database(Engine::Postgres, numbersSql(100));
    sharedCluster().execute(
        u"CREATE ROLE lone_owner LOGIN CONNECTION LIMIT 1; GRANT ALL ON SCHEMA public TO lone_owner; "
        "ALTER TABLE numbers OWNER TO lone_owner; GRANT SELECT ON numbers TO PUBLIC"_s,
        database.name());
    Session session(database.urlAs(u"lone_owner"_s));
    const Plan plan = session.plan(schemaFor(database, numbersSchema()));
    const Outcome outcome = session.apply(plan, {.pace = {.batchSize = 10}});
    QVERIFY2(outcome.ok(), qPrintable(outcome.report(plan.steps)));
    QCOMPARE(database.value(u"SELECT count(*) FROM numbers WHERE twice = n * 2"_s), u"100");
    QCOMPARE(session.connection().query(u"SHOW enable_seqscan"_s).scalar(), u"on");
}

void PostgresFillWritesTest::walksPastAKeyThatIsNoText() {
    sharedCluster().execute(u"CREATE DATABASE legacy_keys TEMPLATE template0 ENCODING sql_ascii LOCALE 'C'"_s);
    const QString url = sharedCluster().url(u"legacy_keys"_s);
    const auto link = postgresLink(url);
    link->query(uR"(CREATE TABLE words (id text PRIMARY KEY); INSERT INTO words VALUES (e'caf\xe9'), ('z'))"_s);
    Session session(url);
    const Plan plan =
        session.plan(schemaFor(ScratchDatabase(Engine::Postgres),
                               u"interface Word {\n  id: string // @noDefault\n  n: number // @backfill(1)\n}"_s));
    const Outcome outcome = session.apply(plan, {.pace = {.batchSize = 1}});
    QVERIFY2(outcome.ok(), qPrintable(outcome.report(plan.steps)));
    QCOMPARE(link->query(u"SELECT sum(n) FROM words"_s).first().first(), u"2");
}

void PostgresFillWritesTest::hidesItsTablesAndSurvivesACrash() {
    postgres::LocalCluster cluster(testClusterOptions({u"synchronous_commit=on"_s}));
    ScratchDatabase database(cluster, numbersSql(300));
    cluster.execute(u"CREATE ROLE visitor; CREATE PUBLICATION everything FOR ALL TABLES"_s, database.name());
    database.execute(u"ALTER DEFAULT PRIVILEGES GRANT ALL ON TABLES TO visitor; ALTER DEFAULT PRIVILEGES GRANT ALL ON "
                     "FUNCTIONS TO visitor"_s);
    const QString schema = movedNumbers(u"twice: number // @backfill(n * 2)"_s);
    FillRun(database, schema, pruning()).applyOneBatch();
    database.execute(u"UPDATE numbers SET twice = -1 WHERE id = 1"_s);
    QCOMPARE(database.rows(u"SELECT tablename FROM pg_publication_tables"_s), QStringList{u"numbers"_s});
    QCOMPARE(
        database.value(u"SELECT count(*) > 1, bool_or(has_table_privilege('visitor', oid, 'SELECT, INSERT, UPDATE, "
                       "DELETE')) FROM pg_class WHERE relname ~ '^_mortise' AND relkind IN ('r', 'm')"_s),
        u"t|f");

    cluster.execute(u"CHECKPOINT"_s);
    cluster.stop(postgres::LocalCluster::Shutdown::Immediate);
    cluster.start();
    database.execute(u"UPDATE numbers SET n = 7 WHERE id < 3"_s);
    applySchema(database, schema, pruning());
    QCOMPARE(database.rows(u"SELECT * FROM numbers WHERE id IN (1, 2, 300) ORDER BY id"_s).join(u' '),
             u"1|-1 2|14 300|600");
    QCOMPARE(database.catalog().filter(u"mortise"_s), QStringList());
}

MORTISE_TEST_SUITE(PostgresFillWritesTest)

} // namespace mortise::test

#include "postgres_fill_writes_test.moc"

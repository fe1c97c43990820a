#include "core/base/tr.h"
#include "core/project/engines.h"
#include "tests/database/postgres_items.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

class PostgresSafetyTest : public QObject {
    Q_OBJECT

private slots:
    void plansForARoleThatMayOnlyRead();
    void plansNothingInAnotherTimeZone();
    void failedTransactionLeavesNoTrace();
    void refusesADefinitionBeforeItsFirstStep();
    void refusesAUniqueIndexWithoutThePartitionKey();
    void scriptKeepsEveryDigit();
    void refusesAKeyToAMissingTable();
    void failedBuildLeavesNoInvalidIndex();
    void failedValidationTakesItsConstraintAway();
    void rebuildsAnInvalidIndex();
    void indexesAroundAForeignPartition();
    void removesLeftoversOfAnInterruptedRun();
    void stopsWhenTheSchemaHasChanged();
    void stopsWhenAnEmptyTableHasGainedRows();
    void reportsAStepThatHadNoEffect();
    void needsConfirmationToDestroy();
    void scriptRefusesToRound();
    void scriptRecreatesOnlyOnce();
    void insertsWorkWhileADefaultAndItsCheckChange();
    void leavesOutAChangeWithItsDependents();
    void guardedScriptBringsADatabaseForward();
};

void PostgresSafetyTest::plansForARoleThatMayOnlyRead() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql() + u"ALTER TABLE items ADD CHECK (n IN (1, 2, 3))"_s);
    sharedCluster().execute(
        u"CREATE ROLE only_reads LOGIN; ALTER ROLE only_reads SET default_transaction_read_only = on; "
        "CREATE ROLE not_owner LOGIN; GRANT SELECT ON items TO only_reads, not_owner"_s,
        database.name());
    const Schema schema = schemaFor(database, itemsWith(u"n?: number // @unique\n// @@check(n in (1,2,3))"_s));
    for (const QString &role : {u"only_reads"_s, u"not_owner"_s}) {
        Session session(database.urlAs(role));
        Plan plan = session.plan(schema);
        session.preflight(plan);
        QCOMPARE(plan.diff.changes.size(), 1);
        QVERIFY(plan.blockers.isEmpty());
        QVERIFY(!plan.warnings.filter(u"only the owner of items"_s).isEmpty());
        const Outcome outcome = session.apply(plan);
        QCOMPARE(outcome.status, Outcome::Status::Refused);
        QCOMPARE(outcome.blockers.first().kind, Blocker::Kind::Access);
    }
}

void PostgresSafetyTest::plansNothingInAnotherTimeZone() {
    ScratchDatabase database(Engine::Postgres);
    const QString schema =
        itemsWith(u"at: Date // @default('2024-03-01 10:00')\ndue: Date // @default(now() + interval '2 days')\n"
                  "// @@check(at > '2020-01-02')"_s);
    database.execute(u"ALTER DATABASE %1 SET timezone = 'America/Lima'"_s.arg(database.name()));
    applySchema(database, schema);
    database.execute(
        u"ALTER DATABASE %1 SET timezone = 'Asia/Tokyo'; ALTER DATABASE %1 SET datestyle = 'German'; "
        "ALTER DATABASE %1 SET intervalstyle = 'sql_standard'; ALTER DATABASE %1 SET standard_conforming_strings = off"_s
            .arg(database.name()));
    QCOMPARE(sqlOf(planFor(database, schema)), QString());
}

void PostgresSafetyTest::failedTransactionLeavesNoTrace() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    const QStringList before = database.catalog();
    ReviewedPlan run(database,
                     itemsWith(u"n?: number\nm: number // @default(missing())"_s) + u"interface Box { id: number }"_s);
    const Outcome outcome = run.apply();
    QCOMPARE(outcome.status, Outcome::Status::Failed);
    const QString report = outcome.report(run.plan.steps);
    QVERIFY2(report.contains(u"Step 2 of 2 failed: Add column items.m") && report.contains(u"missing()") &&
                 report.contains(u"Nothing was changed"),
             qPrintable(report));
    QCOMPARE(database.catalog(), before);
}

void PostgresSafetyTest::refusesADefinitionBeforeItsFirstStep() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    const QStringList before = database.catalog();
    const Outcome outcome = ReviewedPlan(database, itemsWith(u"at?: Date\n// @@index([date(at)])"_s)).apply();
    QCOMPARE(outcome.status, Outcome::Status::Refused);
    QVERIFY2(outcome.error->message.contains(u"IMMUTABLE"), qPrintable(outcome.error->message));
    QCOMPARE(database.catalog(), before);
}

void PostgresSafetyTest::refusesAUniqueIndexWithoutThePartitionKey() {
    ScratchDatabase database(Engine::Postgres,
                             u"CREATE TABLE events (n bigint, code text) PARTITION BY LIST (n); "
                             "CREATE TABLE rest PARTITION OF events DEFAULT; INSERT INTO events VALUES (1)"_s);
    const Outcome outcome =
        ReviewedPlan(database, u"interface Event {\n  n?: number\n  code?: string // @unique\n}"_s).apply();
    QCOMPARE(outcome.status, Outcome::Status::Refused);
    QCOMPARE(database.value(u"SELECT count(*) FROM pg_indexes WHERE tablename = 'rest'"_s), u"0");
}

void PostgresSafetyTest::scriptKeepsEveryDigit() {
    ScratchDatabase database(
        Engine::Postgres,
        u"CREATE TABLE items (id bigint PRIMARY KEY, size float8); INSERT INTO items VALUES (1, 0.1::float8 + 0.2)"_s);
    const Plan plan = planFor(database, u"interface Item {\n  id: number // @noDefault\n  size?: string\n}"_s);
    const ProgramResult result =
        database.runScript(u"SET extra_float_digits = 0;\n"_s + exportScript(plan, Session(database.url()).dialect()));
    QVERIFY2(result.status == 0, qPrintable(result.err));
    QCOMPARE(database.value(u"SELECT size FROM items"_s), u"0.30000000000000004");
}

void PostgresSafetyTest::refusesAKeyToAMissingTable() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    const QStringList before = database.catalog();
    const QString schema = itemsWith(u"n?: number // @index"_s) +
                           u"interface Note {\n  id: number\n  userId: number // @references(table: auth.users)\n}"_s;
    const Outcome outcome = ReviewedPlan(database, schema).apply();
    QCOMPARE(outcome.status, Outcome::Status::Refused);
    QVERIFY2(outcome.error->message.contains(u"auth.users, which does not exist"), qPrintable(outcome.error->message));
    QCOMPARE(database.catalog(), before);

    database.execute(u"CREATE SCHEMA auth; CREATE TABLE auth.users (id bigint PRIMARY KEY)"_s);
    applySchema(database, schema);
    QVERIFY(planFor(database, schema).isEmpty());
}

void PostgresSafetyTest::failedBuildLeavesNoInvalidIndex() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    const QString schema = itemsWith(u"n?: number // @unique\nnote?: string"_s);
    ReviewedPlan run(database, schema);
    database.execute(u"INSERT INTO items (n) VALUES (1)"_s);
    const Outcome outcome = run.apply();
    QCOMPARE(outcome.status, Outcome::Status::Failed);
    const QString report = outcome.report(run.plan.steps);
    QVERIFY2(report.contains(u"Key (n)=(1) is duplicated") &&
                 report.contains(u"Applied:\n  1. Add column items.note\nNot applied:\n  2. Build index"),
             qPrintable(report));
    QCOMPARE(database.value(u"SELECT count(*) FROM pg_index WHERE NOT indisvalid"_s), u"0");
}

void PostgresSafetyTest::failedValidationTakesItsConstraintAway() {
    for (const QString &member : {u"n?: number\n// @@check(n IS NOT NULL)"_s, u"n: number"_s}) {
        ScratchDatabase database(Engine::Postgres, itemsTableSql());
        const QStringList before = database.catalog();
        ReviewedPlan run(database, itemsWith(member));
        database.execute(u"INSERT INTO items (n) VALUES (NULL)"_s);
        const Outcome outcome = run.apply();
        QCOMPARE(outcome.status, Outcome::Status::Failed);
        QCOMPARE(outcome.committedSteps, 0);
        QCOMPARE(database.catalog(), before);
    }
}

void PostgresSafetyTest::rebuildsAnInvalidIndex() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql() + u"INSERT INTO items (n) VALUES (1)"_s);
    QVERIFY_THROWS_EXCEPTION(Error, database.execute(u"CREATE UNIQUE INDEX CONCURRENTLY uq_items_n ON items (n)"_s));
    database.execute(u"DELETE FROM items WHERE id = 4"_s);
    applySchema(database, itemsWith(u"n?: number // @unique"_s));
    QCOMPARE(database.value(u"SELECT indisvalid FROM pg_index WHERE indexrelid = 'uq_items_n'::regclass"_s), u"t");
}

void PostgresSafetyTest::indexesAroundAForeignPartition() {
    ScratchDatabase database(Engine::Postgres,
                             u"CREATE TABLE items (n bigint NOT NULL) PARTITION BY LIST (n); "
                             "CREATE TABLE here PARTITION OF items FOR VALUES IN (1); INSERT INTO items VALUES (1)"_s);
    sharedCluster().execute(u"CREATE EXTENSION file_fdw; CREATE SERVER files FOREIGN DATA WRAPPER file_fdw; "
                            "CREATE FOREIGN TABLE there PARTITION OF items FOR VALUES IN (2) SERVER files "
                            "OPTIONS (filename '/dev/null')"_s,
                            database.name());
    const QString schema = u"interface Item {\n  n: number // @index\n  // @@noKey @@partitionBy(LIST (n))\n}"_s;
    QVERIFY(sqlOf(planFor(database, schema)).contains(u"CONCURRENTLY"));
    applySchema(database, schema);
    QCOMPARE(database.value(u"SELECT count(*), bool_and(indisvalid)::text FROM pg_index "
                            "WHERE indrelid IN ('items'::regclass, 'here'::regclass)"_s),
             u"2|true");
    QVERIFY(planFor(database, schema).isEmpty());
}

void PostgresSafetyTest::removesLeftoversOfAnInterruptedRun() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    const QStringList before = database.catalog();
    ReviewedPlan interrupted(database, itemsWith(u"n: number"_s));
    QVERIFY(runSteps(interrupted.session.connection(), interrupted.plan.steps.first(1), {}, {}).ok());
    QVERIFY(database.catalog() != before);
    applySchema(database, itemsWith(u"n?: number"_s));
    QCOMPARE(database.catalog(), before);
}

void PostgresSafetyTest::stopsWhenTheSchemaHasChanged() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    ReviewedPlan run(database, itemsWith(u"n?: number\nnote?: string"_s));
    database.execute(u"ALTER TABLE items ALTER n SET DEFAULT 1"_s);
    const QStringList before = database.catalog();
    QCOMPARE(run.apply().status, Outcome::Status::Stale);
    QCOMPARE(database.catalog(), before);
}

void PostgresSafetyTest::stopsWhenAnEmptyTableHasGainedRows() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql() + u"DELETE FROM items"_s);
    ReviewedPlan run(database, itemsWith(u"n?: number // @index"_s));
    QVERIFY(!sqlOf(run.plan).contains(u"CONCURRENTLY"));
    database.execute(u"INSERT INTO items (n) VALUES (1)"_s);
    QCOMPARE(run.apply().status, Outcome::Status::Stale);
}

void PostgresSafetyTest::reportsAStepThatHadNoEffect() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    ReviewedPlan run(database, itemsWith(u"n?: number // @index"_s));
    const Outcome outcome = run.apply({}, [&](const Progress &progress) {
        if (progress.kind == Progress::Kind::Committed)
            database.execute(u"DROP INDEX idx_items_n"_s);
    });
    QCOMPARE(outcome.status, Outcome::Status::Failed);
    QVERIFY(outcome.error->text().contains(u"Add index items.idx_items_n"));
}

void PostgresSafetyTest::needsConfirmationToDestroy() {
    ScratchDatabase database(
        Engine::Postgres,
        itemsTableSql() +
            u"INSERT INTO items (n) VALUES (NULL); CREATE INDEX ON items (n); CREATE TABLE kept (n int)"_s);
    ReviewedPlan run(database, itemsWith({}),
                     {.diff = {.pruneObjects = {{ObjectRef::Kind::Column, {{}, u"items"_s}, u"n"_s}}}});
    QCOMPARE(run.plan.losses.size(), 1);
    QCOMPARE(run.plan.losses.first().count, 3);
    QCOMPARE(run.apply().status, Outcome::Status::Refused);
    QVERIFY(run.apply({.confirmDestroy = true}).ok());
    QCOMPARE(database.rows(u"SELECT * FROM items LEFT JOIN kept ON true WHERE id = 1"_s), QStringList{u"1|NULL"_s});
}

void PostgresSafetyTest::scriptRefusesToRound() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql() + u"ALTER TABLE items ALTER n TYPE numeric"_s);
    ReviewedPlan run(database, itemsWith(u"n?: number"_s));
    database.execute(u"INSERT INTO items (n) VALUES (1.5)"_s);
    const ProgramResult result = database.runScript(exportScript(run.plan, run.session.dialect()));
    QVERIFY2(result.status != 0 && result.err.contains(u"cut or rounded"), qPrintable(result.err));
    QCOMPARE(database.value(u"SELECT n FROM items WHERE id = 4"_s), u"1.5");
}

void PostgresSafetyTest::scriptRecreatesOnlyOnce() {
    ScratchDatabase database(
        Engine::Postgres,
        itemsTableSql() +
            u"INSERT INTO items (n) VALUES (1); CREATE UNIQUE INDEX uq_items_n ON items (n) WHERE n > 1"_s);
    ReviewedPlan run(database, itemsWith(u"n?: number // @unique\n// @@recreate"_s));
    const QString script = exportScript(run.plan, run.session.dialect());
    QCOMPARE(database.runScript(script).status, 0);
    database.execute(u"INSERT INTO items (n) VALUES (9)"_s);
    QCOMPARE(database.runScript(script).status, 0);
    QCOMPARE(database.value(u"SELECT n FROM items"_s), u"9");
}

void PostgresSafetyTest::insertsWorkWhileADefaultAndItsCheckChange() {
    ScratchDatabase database(Engine::Postgres);
    applySchema(database, itemsWith(u"s: 'a' | 'b' // @default('a')"_s));
    database.execute(u"INSERT INTO items (s) VALUES ('b')"_s);
    ReviewedPlan run(database, itemsWith(u"s: 'b' | 'c' // @default('c') @index"_s));
    QVERIFY(run.apply({},
                      [&](const Progress &progress) {
                          if (progress.kind == Progress::Kind::Committed)
                              database.execute(u"INSERT INTO items DEFAULT VALUES"_s);
                      })
                .ok());
}

void PostgresSafetyTest::leavesOutAChangeWithItsDependents() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    const QString schema =
        itemsWith(u"m?: number // @was(n) @index\nboxId?: number // @references(Box)\nnote?: string"_s) +
        u"interface Box { id: number }"_s;
    ReviewedPlan run(database, schema, {.leaveOut = {u"create_table:boxs"_s, u"rename_column:items.m"_s}});
    QCOMPARE(run.plan.leftOut.size(), 4);
    QVERIFY(run.apply().ok());
    QCOMPARE(database.value(u"SELECT n, box_id, note, to_regclass('boxs') FROM items WHERE id = 1"_s),
             u"1|NULL|NULL|NULL");
}

void PostgresSafetyTest::guardedScriptBringsADatabaseForward() {
    const auto scriptFor = [](const ScratchDatabase &database, const QString &schema) {
        const Dialect &dialect = dialectOf(database.url());
        return dialect.guardedScript(dialect.resolve(schemaFor(database, schema), {}));
    };
    const QString schema =
        u"enum State { New = 'new', Open = 'open' }\ninterface Box {\n id: number\n // @@table(side.boxes)\n}\n"_s +
        itemsWith(u"m?: number // @was(n) @unique @default(1)\nstate: State // @default('new')\nboxId?: number // "
                  u"@references(Box)\n"
                  "twice: number // @backfill(m * 2)\n// @@check(m > 0)"_s);
    for (const QString &start : {QString(), itemsTableSql() + u"CREATE TYPE state AS ENUM ('open')"_s}) {
        ScratchDatabase database(Engine::Postgres, start);
        for (int run = 0; run < 2; ++run) {
            const ProgramResult result = database.runScript(scriptFor(database, schema));
            QVERIFY2(result.status == 0, qPrintable(result.err));
            QCOMPARE(sqlOf(planFor(database, schema, {.diff = {.prune = true}})), QString());
        }
    }
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    const QString required = scriptFor(database, itemsWith(u"n?: number\nname: string"_s));
    QVERIFY(database.runScript(required).err.contains(u"cannot add required column items.name"));
    database.execute(u"DELETE FROM items"_s);
    QCOMPARE(database.runScript(required).status, 0);
}

MORTISE_TEST_SUITE(PostgresSafetyTest)

} // namespace mortise::test

#include "postgres_safety_test.moc"

#include "core/base/text_file.h"
#include "core/plan/script.h"
#include "tests/database/postgres_fill_run.h"
#include "tests/support/history_project.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QTest>

namespace mortise::test {

/// Runs that go on after something has changed, and after another release began them.
class PostgresResumeTest : public QObject {
    Q_OBJECT

private slots:
    void keepsTheOptionsItBeganWith();
    void finishesAColumnThatBecameOptional();
    void warnsAUserWhoCannotSeeTheRecord();
    void migrationRedoesWhatIsGone_data();
    void migrationRedoesWhatIsGone();
    void migrationDropsNothingTwice();
    void laterStepsSpareAnOpenBackfill();
    void refusesASecondBackfillOfTheColumn();
    void rollsBackAKeptTrigger();
    void batchesTakeTheMigrationsRole();
    void carriesOnFormatOne_data();
    void carriesOnFormatOne();
    void refusesAFileOfFormatOneAfterAnAbort();
};

namespace {

QString plainNumbers() {
    return u"interface Number {\n  id: number // @noDefault\n  n: number\n}\n"_s;
}

/// A history whose second migration is written, and has not run.
void draftSecond(HistoryProject &project, const QString &schema, const QString &options = {}) {
    project.evolve(u"numbers"_s, plainNumbers());
    project.database.execute(u"INSERT INTO numbers SELECT i, i FROM generate_series(1, 30) i"_s);
    project.write(u"schema.ts"_s, schema);
    if (const QString mismatch = mismatchOf(project.run((u"new second "_s + options).trimmed()), 0);
        !mismatch.isEmpty())
        throw Error(mismatch);
}

void loadFormatOneBackfill(HistoryProject &project) {
    const QDir fixture(sourcePath(u"tests/fixtures/backfill-1/postgres"_s));
    for (QDirIterator files(fixture.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QString path = files.next();
        project.write(fixture.relativeFilePath(path), readTextFile(path).text);
    }
    project.database.execute(project.read(u"database.sql"_s));
}

} // namespace

void PostgresResumeTest::keepsTheOptionsItBeganWith() {
    ScratchDatabase database(Engine::Postgres, numbersSql(300));
    FillRun(database, numbersSchema(), {.keepFillTrigger = true}).applyOneBatch();
    applySchema(database, numbersSchema());
    QCOMPARE(database.value(u"INSERT INTO numbers VALUES (0, 21) RETURNING twice"_s), u"42");
}

void PostgresResumeTest::finishesAColumnThatBecameOptional() {
    ScratchDatabase database(Engine::Postgres, numbersSql(300));
    FillRun(database, numbersSchema()).applyOneBatch();
    applySchema(database, numbersSchema().replace(u"twice:"_s, u"twice?:"_s));
    QCOMPARE(database.value(u"SELECT count(twice) FROM numbers"_s), u"300");
    QCOMPARE(database.catalog().filter(u"mortise"_s), QStringList());
}

void PostgresResumeTest::warnsAUserWhoCannotSeeTheRecord() {
    ScratchDatabase database(Engine::Postgres, numbersSql(300));
    const QString schema = numbersSchema().replace(u"twice:"_s, u"twice?:"_s);
    FillRun(database, schema).applyOneBatch();
    sharedCluster().execute(u"CREATE ROLE bystander LOGIN"_s);
    Session session(database.urlAs(u"bystander"_s));
    Plan plan = session.plan(schemaFor(database, schema));
    session.preflight(plan);
    QCOMPARE(plan.warnings.filter(u"A backfill is open whose record"_s).size(), 1);
    VERIFY_RUN(runMortise({u"backfill"_s, u"status"_s, u"--db"_s, database.urlAs(u"bystander"_s)}), 1,
               u"may not read"_s);
}

void PostgresResumeTest::migrationRedoesWhatIsGone_data() {
    QTest::addColumn<QString>("command");
    QTest::addColumn<QString>("sql");
    QTest::newRow("aborted") << "backfill abort --confirm-destroy" << "";
    QTest::newRow("finished") << "backfill finish" << "";
    QTest::newRow("table dropped") << "" << "DROP TABLE tags";
    QTest::newRow("triggers off") << "" << "ALTER TABLE numbers DISABLE TRIGGER USER";
}

void PostgresResumeTest::migrationRedoesWhatIsGone() {
    QFETCH(QString, command);
    QFETCH(QString, sql);
    HistoryProject project(Engine::Postgres);
    draftSecond(project,
                u"interface Number {\n  id: number // @noDefault\n  twice: number // @backfill(n * 2) @unique\n}\n"
                "interface Tag {\n  id: number\n}\n"_s,
                u"--prune"_s);
    project.database.execute(u"INSERT INTO numbers VALUES (31, 1)"_s);
    VERIFY_RUN(project.run(u"migrate --confirm-destroy --no-preflight"_s), 1, u"is duplicated"_s);
    project.database.execute(u"UPDATE numbers SET n = 31 WHERE id = 31; "_s + sql);
    if (!command.isEmpty())
        VERIFY_RUN(project.run(command), 0);
    VERIFY_RUN(project.run(u"migrate --confirm-destroy"_s), 0);
    QCOMPARE(project.database.value(u"SELECT count(*) FROM numbers WHERE twice = id * 2"_s), u"31");
    VERIFY_RUN(project.run(u"plan --prune --exit-code"_s), 0);
    QCOMPARE(catalogBesideHistory(project.database).filter(u"mortise"_s), QStringList());
}

void PostgresResumeTest::migrationDropsNothingTwice() {
    HistoryProject project(Engine::Postgres);
    draftSecond(project, u"interface Number {\n  id: number // @noDefault\n}\n"_s, u"--prune"_s);
    const QString file = u"migrations/0002_second.up.sql"_s;
    project.write(file, project.read(file) + u"\nSELECT FROM later;\n"_s);
    VERIFY_RUN(project.run(u"migrate --confirm-destroy --no-target-check"_s), 1);
    project.database.execute(u"ALTER TABLE numbers ADD n bigint DEFAULT 5; CREATE TABLE later ()"_s);
    project.run(u"migrate --confirm-destroy"_s);
    QCOMPARE(project.database.value(u"SELECT count(n) FROM numbers"_s), u"30");
}

void PostgresResumeTest::laterStepsSpareAnOpenBackfill() {
    HistoryProject project(Engine::Postgres);
    draftSecond(project, numbersSchema(), u"--keep-fill-trigger"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    const ScratchDatabase finished(Engine::Postgres, numbersSql(1) + u"ALTER TABLE numbers ADD twice bigint"_s);
    const FillRun rename(finished, plainNumbers().replace(u"}"_s, u"  doubled?: number // @was(twice)\n}"_s));
    VERIFY_RUN(project.database.runScript(exportScript(rename.plan, rename.session.dialect())), 3, u"open backfill"_s);
    project.addRaw(u"rename"_s, u"ALTER TABLE numbers RENAME n TO m;"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 1, u"would break the open backfill of numbers.twice"_s);
    QCOMPARE(project.database.value(u"INSERT INTO numbers VALUES (0, 21) RETURNING twice"_s), u"42");
    VERIFY_RUN(project.run(u"backfill finish"_s), 0);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
}

void PostgresResumeTest::refusesASecondBackfillOfTheColumn() {
    ScratchDatabase database(Engine::Postgres, numbersSql(300));
    const FillRun other(database, numbersSchema(u"n * 3"_s));
    FillRun(database, numbersSchema()).applyOneBatch();
    VERIFY_RUN(database.runScript(exportScript(other.plan, other.session.dialect())), 3, u"with another expression"_s);

    database.execute(u"CREATE SCHEMA app; ALTER DATABASE %1 SET search_path = app, public"_s.arg(database.name()));
    const Plan plan = planFor(database, numbersSchema().replace(u"{\n"_s, u"{\n  // @@table(public.numbers)\n"_s));
    QVERIFY(plan.blockers.value(0).message.contains(u"Put public first on the path"));
}

void PostgresResumeTest::rollsBackAKeptTrigger() {
    for (const Engine engine : {Engine::Postgres, Engine::Sqlite}) {
        HistoryProject project(engine);
        project.evolve(u"numbers"_s, plainNumbers());
        const QStringList before = catalogBesideHistory(project.database);
        project.evolve(u"twice"_s, numbersSchema(), {u"--keep-fill-trigger"_s});
        project.database.execute(u"INSERT INTO numbers (id, n) VALUES (1, 1)"_s);
        VERIFY_RUN(project.run(u"rollback --confirm-destroy"_s), 0);
        QCOMPARE(catalogBesideHistory(project.database), before);
    }
}

void PostgresResumeTest::batchesTakeTheMigrationsRole() {
    HistoryProject project(Engine::Postgres);
    draftSecond(project, plainNumbers().replace(u"}"_s, u"  who: string // @backfill(current_user || "
                                                        "coalesce(current_setting('app.tag', true), ''))\n}"_s));
    sharedCluster().execute(
        u"CREATE ROLE deployer; GRANT ALL ON SCHEMA public TO deployer; GRANT ALL ON "
        "_mortise_migrations TO deployer; ALTER TABLE numbers OWNER TO deployer; GRANT SELECT ON numbers TO PUBLIC"_s,
        project.database.name());
    project.edit(u"migrations/0002_second.up.sql"_s, u"-- mortise:script"_s,
                 u"SET ROLE deployer;\nSET app.tag = '!';\n-- mortise:script"_s);
    VERIFY_RUN(runMortise({u"migrate"_s, u"--db"_s, project.database.urlAs(u"postgres"_s)}, project.path()), 0);
    QCOMPARE(project.database.value(u"SELECT DISTINCT who FROM numbers"_s), u"deployer!");
}

void PostgresResumeTest::carriesOnFormatOne_data() {
    QTest::addColumn<QString>("command");
    QTest::newRow("migrate") << "migrate --confirm-destroy";
    QTest::newRow("apply") << "apply --yes --prune --confirm-destroy";
    QTest::newRow("finish") << "backfill finish";
}

void PostgresResumeTest::carriesOnFormatOne() {
    QFETCH(QString, command);
    HistoryProject project(Engine::Postgres);
    loadFormatOneBackfill(project);
    project.database.execute(u"UPDATE items SET name = 'new' WHERE id < 3"_s);
    VERIFY_RUN(project.run(command), 0);
    QCOMPARE(project.database.rows(u"SELECT code FROM items ORDER BY id"_s).join(u' '), u"NEW mine N3 N4 N5 N6");
    QCOMPARE(catalogBesideHistory(project.database).filter(u"mortise"_s), QStringList());
}

void PostgresResumeTest::refusesAFileOfFormatOneAfterAnAbort() {
    HistoryProject project(Engine::Postgres);
    loadFormatOneBackfill(project);
    VERIFY_RUN(project.run(u"backfill abort --confirm-destroy"_s), 0);
    VERIFY_RUN(project.run(u"migrate --confirm-destroy"_s), 3, u"has been ended meanwhile"_s);
    VERIFY_RUN(project.run(u"rollback --forget"_s), 0);
    VERIFY_RUN(project.run(u"migrate --confirm-destroy"_s), 0);
    QCOMPARE(project.database.value(u"SELECT count(*) FROM items WHERE code = 'N' || id"_s), u"6");
}

MORTISE_TEST_SUITE(PostgresResumeTest)

} // namespace mortise::test

#include "postgres_resume_test.moc"

#include "tests/database/cli_fixtures.h"
#include "tests/support/project_folder.h"
#include "tests/support/suite.h"
#include "tests/support/terminal.h"

#include <QTest>

using namespace mortise;
using namespace mortise::test;

class CliTerminalTest : public QObject {
    Q_OBJECT
private slots:
    void asksBeforeItApplies_data() { addEngineRows(); }
    void asksBeforeItApplies();
    void offersARename_data() { addEngineRows(); }
    void offersARename();
    void showsTheNewPlanWhenTheOldIsStale_data() { addEngineRows(); }
    void showsTheNewPlanWhenTheOldIsStale();
    void wantsTheNameInProduction_data() { addEngineRows(); }
    void wantsTheNameInProduction();
    void cancelsAndFinishesABackfill_data() { addEngineRows(); }
    void cancelsAndFinishesABackfill();
    void abortsABackfill_data() { addEngineRows(); }
    void abortsABackfill();
    void releasesAHeldLock();
    void cancelsTheStatementOnTheServer();
    void asksForAPassword();

private:
    static QString withBody() { return notesSchema(u"title: string\n  body?: string"_s); }
    static QString withSlug() { return notesSchema(u"title: string\n  slug: string // @backfill(upper(id))"_s); }
    static QStringList slowApply() {
        return {u"apply"_s, u"--yes"_s, u"--batch-size=1"_s, u"--jobs=1"_s, u"--batch-pause=1h"_s};
    }
};

void CliTerminalTest::asksBeforeItApplies() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine, notesSql());
    const ProjectFolder project(database, withBody());
    const QStringList before = database.catalog();
    for (const auto &[keys, status] : {std::pair(u"\n"_s, 3), {u"n\n"_s, 3}, {u"\x03"_s, 1}, {u"\x04"_s, 1}}) {
        TerminalRun run({u"apply"_s}, project.path());
        QVERIFY2(run.waitFor(u"Apply this plan? [y/N]"_s), qPrintable(run.screen()));
        run.type(keys);
        QCOMPARE(run.finish(), status);
        QCOMPARE(database.catalog(), before);
    }
    TerminalRun run({u"apply"_s}, project.path());
    QVERIFY(run.answer(u"[y/N]"_s, u"y"_s));
    QCOMPARE(run.finish(), 0);
    QVERIFY2(run.screen().contains(u"\x1b[32m+\x1b[0m Add column notes.body"), qPrintable(run.screen()));
    QCOMPARE(database.value(u"SELECT count(*) FROM notes WHERE body IS NULL"_s), u"3"_s);
}

void CliTerminalTest::offersARename() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine, notesSql());
    const ProjectFolder project(database, notesSchema(u"heading: string"_s));
    QVERIFY(project.run({u"plan"_s}).out.contains(u"--rename notes.title=heading"));
    TerminalRun declined({u"apply"_s}, project.path());
    QVERIFY2(declined.answer(u"was title renamed to heading?"_s, u"n"_s), qPrintable(declined.screen()));
    QCOMPARE(declined.finish(), 3);

    TerminalRun run({u"apply"_s}, project.path());
    QVERIFY(run.answer(u"was title renamed to heading?"_s, u"y"_s));
    QVERIFY(run.waitFor(u"@was(title)"_s));
    QVERIFY(run.answer(u"Apply this plan?"_s, u"y"_s));
    QCOMPARE(run.finish(), 0);
    QCOMPARE(database.value(u"SELECT * FROM notes WHERE heading = 'one'"_s), u"a|one"_s);
}

void CliTerminalTest::showsTheNewPlanWhenTheOldIsStale() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine, notesSql());
    const ProjectFolder project(database, withBody());
    TerminalRun run({u"apply"_s}, project.path());
    QVERIFY(run.waitFor(u"Apply this plan?"_s));
    database.execute(u"CREATE TABLE meanwhile (n INTEGER)"_s);
    run.type(u"y\n"_s);
    QVERIFY2(run.waitFor(u"This is the new plan"_s) && run.waitFor(u"meanwhile"_s), qPrintable(run.screen()));
    QVERIFY(run.waitFor(u"Apply this plan?"_s));
    QCOMPARE(database.value(u"SELECT * FROM notes WHERE id = 'a'"_s), u"a|one"_s);
    run.type(u"y\n"_s);
    QCOMPARE(run.finish(), 0);
    QCOMPARE(database.value(u"SELECT count(body) FROM notes"_s), u"0"_s);
}

void CliTerminalTest::wantsTheNameInProduction() {
    QFETCH(Engine, engine);
    const ScratchDatabase database(engine, notesSql());
    const ProjectFolder project(database, withBody(), u"production"_s);
    for (const auto &[reply, status] : {std::pair(u"y"_s, 3), {QFileInfo(database.name()).fileName(), 0}}) {
        TerminalRun run({u"apply"_s}, project.path());
        QVERIFY2(run.answer(u"Type the database's name"_s, reply), qPrintable(run.screen()));
        QCOMPARE(run.finish(), status);
        MORTISE_VERIFY_STATUS(project.run({u"plan"_s, u"--exit-code"_s}), status == 0 ? 0 : 2);
    }
}

void CliTerminalTest::cancelsAndFinishesABackfill() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine, notesSql() + u"ANALYZE"_s);
    const ProjectFolder project(database, withSlug());
    TerminalRun run(slowApply(), project.path());
    QVERIFY2(run.waitFor(u"of about 3 rows"_s), qPrintable(run.screen()));
    run.type(u"\x03"_s);
    QCOMPARE(run.finish(), 1);

    const ProgramResult status = project.run({u"backfill"_s, u"status"_s});
    QVERIFY2(status.out.contains(u"notes.slug") && status.out.contains(u"Not finished"), qPrintable(status.out));
    MORTISE_VERIFY_STATUS(project.run({u"backfill"_s, u"finish"_s, u"notes.title"_s}), 1);
    MORTISE_VERIFY_STATUS(project.run({u"backfill"_s, u"finish"_s}), 0);
    QCOMPARE(database.rows(u"SELECT slug FROM notes ORDER BY id"_s).join(QString()), u"ABC"_s);
    QCOMPARE(project.run({u"backfill"_s, u"status"_s}).out, u"No backfill is open.\n"_s);
    MORTISE_VERIFY_STATUS(project.run({u"plan"_s, u"--exit-code"_s}), 0);
}

void CliTerminalTest::abortsABackfill() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine, notesSql());
    const ProjectFolder project(database, withSlug());
    const QStringList before = database.catalog();
    MORTISE_VERIFY_STATUS(project.run({u"apply"_s, u"--yes"_s, u"--keep-fill-trigger"_s}), 0);
    QVERIFY(project.run({u"backfill"_s, u"status"_s, u"--format=json"_s}).out.contains(u"\"column\": \"slug\""));
    MORTISE_VERIFY_STATUS(project.run({u"backfill"_s, u"abort"_s}), 3);
    TerminalRun run({u"backfill"_s, u"abort"_s, u"notes.slug"_s, u"--confirm-destroy"_s}, project.path());
    QVERIFY2(run.answer(u"Abort the backfill of notes.slug?"_s, u"yes"_s), qPrintable(run.screen()));
    QCOMPARE(run.finish(), 0);
    QCOMPARE(database.catalog(), before);
}

void CliTerminalTest::releasesAHeldLock() {
    const ScratchDatabase database(Engine::Postgres, notesSql() + u"ANALYZE"_s);
    const ProjectFolder project(database, withSlug());
    TerminalRun holder(slowApply(), project.path());
    QVERIFY2(holder.waitFor(u"of about 3 rows"_s), qPrintable(holder.screen()));

    MORTISE_VERIFY_STATUS(project.run({u"apply"_s, u"--yes"_s, u"--lock-timeout=100ms"_s}), 3);
    const ProgramResult shown = project.run({u"lock"_s, u"release"_s});
    MORTISE_VERIFY_STATUS(shown, 3);
    QVERIFY(shown.out.contains(u"held by"));
    MORTISE_VERIFY_STATUS(project.run({u"lock"_s, u"release"_s, u"--force"_s}), 0);
    QVERIFY(project.run({u"lock"_s, u"release"_s}).out.contains(u"Nobody"));
    MORTISE_VERIFY_STATUS(project.run({u"apply"_s, u"--yes"_s}), 0);
}

void CliTerminalTest::cancelsTheStatementOnTheServer() {
    ScratchDatabase database(Engine::Postgres, notesSql());
    const ProjectFolder project(database, notesSchema(u"title: string\n  // @@check(pg_sleep(600)::text = '')"_s));
    const QString sleepers =
        u"SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'PgSleep'"_s;
    TerminalRun run({u"apply"_s, u"--yes"_s}, project.path());
    QTRY_COMPARE_WITH_TIMEOUT(database.value(sleepers), u"1"_s, 60'000);
    run.type(u"\x03"_s);
    QCOMPARE(run.finish(), 1);
    QVERIFY2(run.screen().contains(u"Cancelled"), qPrintable(run.screen()));
    QCOMPARE(database.value(sleepers), u"0"_s);
}

void CliTerminalTest::asksForAPassword() {
    const ProjectFolder folder;
    folder.write(u"schema.ts"_s, notesSchema());
    postgres::LocalCluster cluster(testClusterOptions());
    cluster.execute(u"CREATE ROLE ann LOGIN SUPERUSER PASSWORD ' hunter é2'"_s);
    cluster.execute(
        u"COPY (VALUES ('local all ann scram-sha-256'), ('local all all trust')) TO '%1/data/pg_hba.conf'"_s.arg(
            cluster.folder()));
    cluster.stop();
    cluster.start();
    const QStringList arguments{u"apply"_s, u"--yes"_s, u"--db"_s, cluster.url(u"postgres"_s, u"ann"_s)};
    MORTISE_VERIFY_STATUS(folder.run(arguments), 1);

    TerminalRun interrupted(arguments, folder.path());
    QVERIFY2(interrupted.waitFor(u"Password for"_s), qPrintable(interrupted.screen()));
    QVERIFY(!interrupted.echoes());
    interrupted.type(u"\x03"_s);
    QCOMPARE(interrupted.finish(), 1);
    QVERIFY(interrupted.echoes());

    TerminalRun run(arguments, folder.path());
    QVERIFY(run.answer(u"Password for"_s, u"hunter1"_s));
    QVERIFY2(run.answer(u"Password for"_s, u" hunter é2"_s), qPrintable(run.screen()));
    QCOMPARE(run.finish(), 0);
    QVERIFY2(run.screen().contains(u"Applied") && !run.screen().contains(u"hunter"), qPrintable(run.screen()));
}

MORTISE_TEST_SUITE(CliTerminalTest)
#include "cli_terminal_test.moc"

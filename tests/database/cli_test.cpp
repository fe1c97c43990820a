#include "tests/database/cli_fixtures.h"
#include "tests/support/project_folder.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace mortise;
using namespace mortise::test;

class CliTest : public QObject {
    Q_OBJECT
private slots:
    void plansAndApplies_data() { addEngineRows(); }
    void plansAndApplies();
    void exportsSqlThatDoesTheSame_data() { addEngineRows(); }
    void exportsSqlThatDoesTheSame();
    void printsJson_data() { addEngineRows(); }
    void printsJson();
    void showsOffendingRows_data() { addEngineRows(); }
    void showsOffendingRows();
    void refusesARequiredColumn_data() { addEngineRows(); }
    void refusesARequiredColumn();
    void dropsOnlyWhenTold_data() { addEngineRows(); }
    void dropsOnlyWhenTold();
    void leavesAChangeOut_data() { addEngineRows(); }
    void leavesAChangeOut();
    void stopsAtASchemaError_data() { addEngineRows(); }
    void stopsAtASchemaError();
    void keepsTheUsersFiles_data() { addEngineRows(); }
    void keepsTheUsersFiles();
    void adoptsADatabase_data() { addEngineRows(); }
    void adoptsADatabase();
    void startsAProject_data() { addEngineRows(); }
    void startsAProject();
    void choosesTheDatabase_data() { addEngineRows(); }
    void choosesTheDatabase();
    void worksInAnAsciiLocale_data() { addEngineRows(); }
    void worksInAnAsciiLocale();
    void appliesOnceWhenRunTwice_data() { addEngineRows(); }
    void appliesOnceWhenRunTwice();
};

void CliTest::plansAndApplies() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine, notesSql());
    const ProjectFolder project(database, notesSchema(u"title: string // @index\n  stars: number // @default(3)"_s));
    const QStringList before = database.catalog();

    const ProgramResult plan = project.run({u"plan"_s});
    MORTISE_VERIFY_STATUS(plan, 0);
    QVERIFY2(plan.out.contains(u"+ Add column notes.stars") && plan.out.contains(u"schema.ts:4") &&
                 plan.out.contains(u"Transaction 1") && !plan.out.contains(u'\x1b'),
             qPrintable(plan.out));
    QCOMPARE(plan.err, QString());
    MORTISE_VERIFY_STATUS(project.run({u"plan"_s, u"--exit-code"_s}), 2);
    const ProgramResult unasked = project.run({u"apply"_s});
    MORTISE_VERIFY_STATUS(unasked, 3);
    QVERIFY(unasked.err.contains(u"--yes"));
    QCOMPARE(database.catalog(), before);

    const ProgramResult applied = project.run({u"apply"_s, u"--yes"_s});
    MORTISE_VERIFY_STATUS(applied, 0);
    QVERIFY2(applied.out.contains(u"Applied 2 changes") && applied.err.contains(u"] Add column"),
             qPrintable(applied.err));
    QCOMPARE(database.value(u"SELECT sum(stars) FROM notes"_s), u"9"_s);
    MORTISE_VERIFY_STATUS(project.run({u"plan"_s, u"--exit-code"_s}), 0);
    MORTISE_VERIFY_STATUS(project.run({u"apply"_s}), 0);
}

void CliTest::exportsSqlThatDoesTheSame() {
    QFETCH(Engine, engine);
    const QString schema = notesSchema(u"title: string // @index\n  body?: string"_s);
    const ScratchDatabase old(engine, notesSql());
    const ProjectFolder project(old, schema);
    MORTISE_VERIFY_STATUS(old.runScript(project.run({u"plan"_s, u"--format"_s, u"sql"_s}).out), 0);
    MORTISE_VERIFY_STATUS(project.run({u"plan"_s, u"--exit-code"_s}), 0);

    const ScratchDatabase empty(engine);
    const QString dialect = engine == Engine::Postgres ? u"postgres"_s : u"sqlite"_s;
    MORTISE_VERIFY_STATUS(empty.runScript(project.run({u"sql"_s, u"--dialect"_s, dialect}).out), 0);
    MORTISE_VERIFY_STATUS(project.run({u"plan"_s, u"--exit-code"_s, u"--db"_s, empty.url()}), 0);
}

void CliTest::printsJson() {
    QFETCH(Engine, engine);
    const ScratchDatabase database(engine, notesSql() + u"CREATE TABLE extra (n INTEGER)"_s);
    const ProjectFolder project(database, notesSchema(u"title: string\n  body?: string"_s));
    const QJsonDocument plan = QJsonDocument::fromJson(project.run({u"plan"_s, u"--format=json"_s}).out.toUtf8());
    QCOMPARE(plan[u"format"].toInt(), 1);
    QCOMPARE(plan[u"changes"][0][u"key"].toString(), u"add_column:notes.body"_s);
    QCOMPARE(plan[u"changes"][0][u"source"][u"line"].toInt(), 4);
    QCOMPARE(plan[u"undeclared"][0][u"object"].toString(), u"extra"_s);
    QCOMPARE(plan[u"blockers"], QJsonValue(QJsonArray()));
    const QJsonValue step = plan[u"steps"][0];
    QVERIFY(step[u"sql"].toString().contains(u"ADD COLUMN"));
    QVERIFY(step[u"lock"].isString() && step[u"blocksWrites"].toBool() && step[u"hazards"].isArray());
}

void CliTest::showsOffendingRows() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine, notesSql());
    const ProjectFolder project(database, notesSchema(u"title: string // @unique"_s));
    const ProgramResult text = project.run({u"plan"_s, u"--exit-code"_s});
    MORTISE_VERIFY_STATUS(text, 3);
    QVERIFY2(text.out.contains(u"b   two") && text.out.contains(u"SELECT"), qPrintable(text.out));

    const ProgramResult json = project.run({u"plan"_s, u"--format"_s, u"json"_s});
    MORTISE_VERIFY_STATUS(json, 3);
    const QJsonValue blocker = QJsonDocument::fromJson(json.out.toUtf8())[u"blockers"][0];
    QCOMPARE(blocker[u"count"].toInt(), 2);
    QCOMPARE(blocker[u"rows"][0][u"title"].toString(), u"two"_s);
    QCOMPARE(database.rows(blocker[u"query"].toString()).size(), 2);

    MORTISE_VERIFY_STATUS(project.run({u"plan"_s, u"--no-preflight"_s}), 0);
    MORTISE_VERIFY_STATUS(project.run({u"apply"_s, u"--yes"_s, u"--force"_s}), 3);
}

void CliTest::refusesARequiredColumn() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine, notesSql());
    const ProjectFolder project(database, notesSchema(u"title: string\n  slug: string\n  body?: string"_s));
    const QStringList before = database.catalog();
    const ProgramResult refused = project.run({u"apply"_s, u"--yes"_s});
    MORTISE_VERIFY_STATUS(refused, 3);
    QVERIFY2(refused.err.contains(u"cannot add required column notes.slug"), qPrintable(refused.err));
    QCOMPARE(database.catalog(), before);

    const ProgramResult filled = project.run(
        {u"apply"_s, u"-y"_s, u"--backfill"_s, u"notes.slug=id || '=' || title"_s, u"--batch-size"_s, u"2"_s});
    MORTISE_VERIFY_STATUS(filled, 0);
    QVERIFY2(filled.err.contains(u"3 rows in"), qPrintable(filled.err));
    QCOMPARE(database.rows(u"SELECT slug FROM notes ORDER BY id"_s).join(u' '), u"a=one b=two c=two"_s);
}

void CliTest::dropsOnlyWhenTold() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine, notesSql());
    const ProjectFolder project(database, notesSchema({}));
    const ProgramResult kept = project.run({u"plan"_s, u"--exit-code"_s});
    MORTISE_VERIFY_STATUS(kept, 0);
    QVERIFY2(kept.out.contains(u"? column  notes.title"), qPrintable(kept.out));

    const ProgramResult refused = project.run({u"apply"_s, u"--yes"_s, u"--prune"_s});
    MORTISE_VERIFY_STATUS(refused, 3);
    QVERIFY2(refused.out.contains(u"notes.title  3 values"), qPrintable(refused.out));
    QVERIFY(refused.err.contains(u"--confirm-destroy"));
    QCOMPARE(database.value(u"SELECT count(title) FROM notes"_s), u"3"_s);
    MORTISE_VERIFY_STATUS(project.run({u"apply"_s, u"--yes"_s, u"--prune"_s, u"--confirm-destroy"_s}), 0);
    QCOMPARE(database.rows(u"SELECT * FROM notes ORDER BY id"_s).join(u' '), u"a b c"_s);
}

void CliTest::leavesAChangeOut() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine, notesSql());
    const ProjectFolder project(database, notesSchema(u"name: string\n  tag?: string // @index"_s));
    MORTISE_VERIFY_STATUS(
        project.run({u"apply"_s, u"--yes"_s, u"--rename=notes.title=name"_s, u"--leave-out=add_column:notes.tag"_s}),
        0);
    QCOMPARE(database.value(u"SELECT * FROM notes WHERE name = 'one'"_s), u"a|one"_s);
    MORTISE_VERIFY_STATUS(project.run({u"plan"_s, u"--exit-code"_s}), 2);
}

void CliTest::stopsAtASchemaError() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine);
    const ProjectFolder project(database, notesSchema(u"title: string\n  // @@index([tittle])"_s));
    const ProgramResult result = project.run({u"apply"_s, u"--yes"_s});
    MORTISE_VERIFY_STATUS(result, 1);
    QVERIFY2(result.err.startsWith(u"schema.ts:4:"), qPrintable(result.err));
    QCOMPARE(result.out, QString());
    QCOMPARE(database.catalog(), QStringList());
}

void CliTest::keepsTheUsersFiles() {
    QFETCH(Engine, engine);
    const ScratchDatabase database(engine, notesSql());
    const ProjectFolder project(database, notesSchema());
    const QString settings = project.read(u"mortise.json"_s);
    MORTISE_VERIFY_STATUS(project.run({u"plan"_s, u"--out=schema.ts"_s}), 3);
    MORTISE_VERIFY_STATUS(project.run({u"plan"_s, u"--format=json"_s, u"--out=mortise.json"_s}), 3);
    MORTISE_VERIFY_STATUS(project.run({u"import"_s, u"--out=schema.ts"_s}), 3);
    QVERIFY(project.run({u"import"_s}).out.contains(u"interface Note"));
    MORTISE_VERIFY_STATUS(project.run({u"init"_s}), 3);
    QCOMPARE(project.read(u"schema.ts"_s), notesSchema());
    QCOMPARE(project.read(u"mortise.json"_s), settings);

    for (const QString &format : {u"text"_s, u"sql"_s, u"json"_s}) {
        for (const QString &column : {u"first"_s, u"second"_s}) {
            project.write(u"schema.ts"_s, notesSchema(u"title: string\n  %1?: string"_s.arg(column)));
            MORTISE_VERIFY_STATUS(project.run({u"plan"_s, u"--format"_s, format, u"--out"_s, format}), 0);
            QVERIFY(project.read(format).contains(column));
        }
    }
    MORTISE_VERIFY_STATUS(project.run({u"import"_s, u"--out=schema.ts"_s, u"--force"_s}), 0);
    QVERIFY(!project.read(u"schema.ts"_s).contains(u"second"));
}

void CliTest::adoptsADatabase() {
    QFETCH(Engine, engine);
    const ScratchDatabase database(engine, notesSql());
    for (const QString &command : {u"init"_s, u"import"_s}) {
        const ProjectFolder folder;
        MORTISE_VERIFY_STATUS(folder.run({command, u"--db"_s, database.url()}), 0);
        const QStringList where = command == u"init" ? QStringList() : QStringList{u"--db"_s, database.url()};
        MORTISE_VERIFY_STATUS(folder.run(QStringList{u"plan"_s, u"--prune"_s, u"--exit-code"_s} + where), 0);
    }
}

void CliTest::startsAProject() {
    QFETCH(Engine, engine);
    const ScratchDatabase database(engine);
    const ProjectFolder folder;
    const QString url = engine == Engine::Postgres ? database.url() : QString();
    MORTISE_VERIFY_STATUS(folder.shell(u"export DATABASE_URL='%1'; mortise init && mortise plan && test ! -e app.db && "
                                       "mortise apply --yes && mortise plan --exit-code"_s.arg(url)),
                          0);
    QVERIFY(folder.read(u"mortise.json"_s).contains(url.isEmpty() ? u"sqlite:app.db"_s : u"${DATABASE_URL}"_s));
}

void CliTest::choosesTheDatabase() {
    QFETCH(Engine, engine);
    const ScratchDatabase inSync(engine, notesSql());
    ScratchDatabase behind(engine);
    const ProjectFolder project(inSync, notesSchema(), u"readOnly"_s);
    project.write(u"src/file"_s, {});
    const QString plan = u"DATABASE_URL='%1' mortise plan --exit-code"_s.arg(behind.url());
    MORTISE_VERIFY_STATUS(project.shell(u"cd src; "_s + plan), 0);
    MORTISE_VERIFY_STATUS(project.shell(u"cd /; %1 --schema '%2'"_s.arg(plan, project.path(u"schema.ts"_s))), 0);
    MORTISE_VERIFY_STATUS(project.run({u"--db"_s, behind.url(), u"plan"_s, u"--exit-code"_s}), 2);

    const ProgramResult refused = project.run({u"apply"_s, u"--yes"_s, u"--env=test"_s, u"--db"_s, behind.url()});
    MORTISE_VERIFY_STATUS(refused, 3);
    QVERIFY(refused.err.contains(u"read-only"));
    QCOMPARE(behind.catalog(), QStringList());
    MORTISE_VERIFY_STATUS(project.shell(u"rm mortise.json; "_s + plan), 2);
}

void CliTest::worksInAnAsciiLocale() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine, notesSql());
    const ProjectFolder project(database, {});
    project.write(u"größe 表/模式.ts"_s, notesSchema(u"title: string\n  名前: string"_s));
    const ProgramResult result = project.shell(
        u"cd 'größe 表' && LC_ALL=C mortise apply --yes --schema 模式.ts --backfill \"notes.名前='é'\""_s);
    MORTISE_VERIFY_STATUS(result, 0);
    QVERIFY2(result.out.contains(u"notes.名前") && result.out.contains(u"模式.ts:4"), qPrintable(result.out));
    QCOMPARE(database.value(u"SELECT DISTINCT \"名前\" FROM notes"_s), u"é"_s);
}

void CliTest::appliesOnceWhenRunTwice() {
    QFETCH(Engine, engine);
    const ScratchDatabase database(engine, notesSql());
    const ProjectFolder project(database, notesSchema(u"title: string // @index\n  slug: string // @backfill(id)"_s));
    const ProgramResult both = project.shell(u"apply() { mortise apply --yes --batch-size 1 --batch-pause 100ms; }\n"
                                             "apply >first & apply >second && wait $! && cat first second"_s);
    MORTISE_VERIFY_STATUS(both, 0);
    QCOMPARE(both.out.count(u"Applied"_s), 1);
    QCOMPARE(both.out.count(u"No changes"_s), 1);
}

MORTISE_TEST_SUITE(CliTest)
#include "cli_test.moc"

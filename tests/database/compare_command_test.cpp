#include "core/base/tr.h"
#include "tests/support/history_project.h"
#include "tests/support/project_folder.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

/// `mortise compare`, whose SQL the database must take from the one side to the other.
class CompareCommandTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase_data() { addEngineRows(); }
    void leadsFromOneSideToTheOther_data();
    void leadsFromOneSideToTheOther();
    void takesTwoSpellingsForOne();
    void readsARevisionWithItsImportsAndIncludes();
    void needsAValueForRows();
    void comparesViewsOnAReadOnlyRole();
    void namesASideThatItCannotFind();
};

namespace {

constexpr QLatin1StringView comparedFrom(R"(
    CREATE TABLE items (id integer NOT NULL PRIMARY KEY, name text, old text);
    CREATE TABLE gone (id integer NOT NULL PRIMARY KEY);
    CREATE VIEW names AS SELECT name FROM items;
    CREATE VIEW olds AS SELECT old FROM items;)");
constexpr QLatin1StringView comparedTo(R"(
    CREATE TABLE items (id integer NOT NULL PRIMARY KEY, name text NOT NULL, size integer);
    CREATE INDEX by_size ON items (size);
    CREATE VIEW names AS SELECT name FROM items WHERE size > 0;)");

QString dialectOption(Engine engine) {
    return engine == Engine::Postgres ? u"--dialect=postgres"_s : u"--dialect=sqlite"_s;
}

} // namespace

void CompareCommandTest::leadsFromOneSideToTheOther_data() {
    QTest::addColumn<QString>("command");
    QTest::newRow("databases") << R"(mortise compare "$from" "$to")";
    QTest::newRow("database to file") << R"(mortise compare "$from" to.ts)";
    QTest::newRow("file to database") << R"(mortise compare from.ts "$to")";
    QTest::newRow("files") << "mortise compare from.ts to.ts";
    QTest::newRow("files, with no throwaway database") << "TMPDIR=missing mortise compare from.ts to.ts";
}

void CompareCommandTest::leadsFromOneSideToTheOther() {
    QFETCH_GLOBAL(Engine, engine);
    QFETCH(QString, command);
    ScratchDatabase from(engine, comparedFrom + u"INSERT INTO items VALUES (1, 'a', 'x');"_s);
    ScratchDatabase to(engine, comparedTo);
    const QStringList start = from.catalog();
    const QStringList end = to.catalog();
    const ProjectFolder folder;
    VERIFY_RUN(folder.run({u"import"_s, u"--all"_s, u"--out=from.ts"_s, u"--db"_s, from.url()}), 0);
    VERIFY_RUN(folder.run({u"import"_s, u"--all"_s, u"--out=to.ts"_s, u"--db"_s, to.url()}), 0);
    const ProgramResult script = folder.shell(u"from='%1' to='%2'; %3 %4 --format sql --exit-code"_s.arg(
        from.url(), to.url(), command, dialectOption(engine)));
    VERIFY_RUN(script, 2, u"This SQL destroys data"_s);
    QCOMPARE(from.catalog(), start);
    QCOMPARE(to.catalog(), end);

    VERIFY_RUN(from.runScript(script.out), 0);
    QCOMPARE(from.catalog(), end);
    QCOMPARE(from.rows(u"SELECT id, name, size FROM items"_s), QStringList{u"1|a|NULL"_s});
    VERIFY_RUN(folder.run({u"compare"_s, from.url(), to.url(), u"--exit-code"_s}), 0, u"No changes."_s);
}

void CompareCommandTest::takesTwoSpellingsForOne() {
    QFETCH_GLOBAL(Engine, engine);
    const ScratchDatabase database(engine);
    const ProjectFolder folder;
    const QString schema = u"// @@check(%1)\nexport interface Item { id: number; name: string }\n"
                           "// @@sql\nexport const names = `%2`\n"_s;
    folder.write(u"a.ts"_s, schema.arg(u"name IN ('a', 'b')"_s, u"CREATE VIEW names AS SELECT name FROM items"_s));
    folder.write(u"b.ts"_s,
                 schema.arg(u"(\"name\" in ('a','b'))"_s, u"create view names as\n  select name from items"_s));
    VERIFY_RUN(folder.run({u"apply"_s, u"--yes"_s, u"--schema=a.ts"_s, u"--db"_s, database.url()}), 0);
    VERIFY_RUN(folder.run({u"import"_s, u"--all"_s, u"--out=imported.ts"_s, u"--db"_s, database.url()}), 0);
    for (const QString &sides :
         {u"'%1' b.ts"_s.arg(database.url()), u"b.ts '%1'"_s.arg(database.url()), u"imported.ts b.ts"_s})
        VERIFY_RUN(folder.shell(u"mortise compare --exit-code %1 %2"_s.arg(dialectOption(engine), sides)), 0,
                   u"No changes."_s);
    VERIFY_RUN(folder.shell(u"TMPDIR=missing mortise compare --exit-code a.ts b.ts "_s + dialectOption(engine)), 0);
}

void CompareCommandTest::readsARevisionWithItsImportsAndIncludes() {
    QFETCH_GLOBAL(Engine, engine);
    const ScratchDatabase database(engine);
    const ProjectFolder folder(database, u"// @@include(./sql/*.sql)\nimport { Base } from './lib/base'\n"
                                         "export interface Item extends Base { name: string }\n"_s);
    folder.write(u"lib/base.ts"_s, u"export interface Base { id: number }\n"_s);
    folder.write(u"sql/old.sql"_s, u"CREATE VIEW olds AS SELECT id FROM items;"_s);
    VERIFY_RUN(
        folder.shell(u"git init -q && git add . && git -c user.name=t -c user.email=t@example.com commit -qm one && "
                     "mortise apply --yes && rm sql/old.sql"_s),
        0);
    folder.write(u"lib/base.ts"_s, u"export interface Base { id: number; note?: string }\n"_s);
    folder.write(u"sql/new.sql"_s, u"CREATE VIEW news AS SELECT note FROM items;"_s);

    VERIFY_RUN(folder.run({u"compare"_s, u"test"_s, u"git:HEAD"_s, u"--exit-code"_s}), 0, u"No changes."_s);
    const ProgramResult result =
        folder.shell(u"cd lib && mortise compare git:HEAD:schema.ts ../schema.ts --format markdown"_s);
    for (const QString &line : {u"+ Add column items.note"_s, u"+ Create view news"_s, u"- Drop view olds"_s})
        VERIFY_RUN(result, 0, line);
    VERIFY_RUN(folder.run({u"compare"_s, u"schema.ts"_s, u"git:HEAD"_s}), 0, u"HEAD:sql/old.sql:1"_s);
    VERIFY_RUN(folder.run({u"compare"_s, u"test"_s, u"git:HEAD:typo.ts"_s}), 1, u"has no file"_s);
}

void CompareCommandTest::needsAValueForRows() {
    QFETCH_GLOBAL(Engine, engine);
    ScratchDatabase from(engine,
                         u"CREATE TABLE items (id integer NOT NULL PRIMARY KEY); INSERT INTO items VALUES (1);"_s);
    const ScratchDatabase to(engine, u"CREATE TABLE items (id integer NOT NULL PRIMARY KEY, size integer NOT NULL);"_s);
    const QStringList compare{u"compare"_s, from.url(), to.url()};
    VERIFY_RUN(runMortise(compare), 0, u"+ Add column items.size"_s);
    VERIFY_RUN(runMortise(compare + QStringList{u"--format=sql"_s}), 3, u"items.size"_s);
    VERIFY_RUN(
        from.runScript(runMortise(compare + QStringList{u"--format=sql"_s, u"--backfill=items.size=id + 1"_s}).out), 0);
    QCOMPARE(from.value(u"SELECT size FROM items"_s), u"2"_s);
}

void CompareCommandTest::comparesViewsOnAReadOnlyRole() {
    QFETCH_GLOBAL(Engine, engine);
    if (engine != Engine::Postgres)
        return;
    const QString setup = u"CREATE TABLE items (id integer); CREATE VIEW few AS SELECT id FROM items WHERE id < %1;"_s;
    const ScratchDatabase from(engine, setup.arg(5));
    const ScratchDatabase to(engine, setup.arg(6));
    VERIFY_RUN(
        runToEnd(u"psql"_s, {u"-Xqv"_s, u"ON_ERROR_STOP=1"_s, from.urlAs(u"postgres"_s)}, {},
                 "DO $$ BEGIN CREATE ROLE compare_reader LOGIN; EXCEPTION WHEN duplicate_object THEN NULL; END $$;"
                 "SELECT format('REVOKE TEMP ON DATABASE %I FROM PUBLIC', current_database()) \\gexec"),
        0);
    VERIFY_RUN(runMortise({u"compare"_s, from.urlAs(u"compare_reader"_s), to.urlAs(u"compare_reader"_s)}), 0,
               u"~ Replace view few"_s);
}

void CompareCommandTest::namesASideThatItCannotFind() {
    QFETCH_GLOBAL(Engine, engine);
    const ScratchDatabase database(engine);
    const ProjectFolder folder(database, u"export interface Item { id: number }\n"_s);
    VERIFY_RUN(folder.run({u"compare"_s, u"test"_s}), 1, u"needs an argument: TO"_s);
    VERIFY_RUN(folder.run({u"compare"_s, u"tset"_s, u"schema.ts"_s}), 1, u"an environment (test)"_s);
    const ProgramResult mistyped = folder.run({u"compare"_s, u"pg://ann:secret@/shop"_s, u"test"_s});
    VERIFY_RUN(mistyped, 1, u"an address that Mortise does not know"_s);
    QVERIFY(!mistyped.err.contains(u"secret"));
    VERIFY_RUN(folder.run({u"compare"_s, u"test"_s, u"schema.ts"_s,
                           dialectOption(engine == Engine::Postgres ? Engine::Sqlite : Engine::Postgres)}),
               1, u"Compare two of one engine"_s);
}

MORTISE_TEST_SUITE(CompareCommandTest)

} // namespace mortise::test

#include "compare_command_test.moc"

#include "core/base/tr.h"
#include "tests/support/project_folder.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>

using namespace mortise;
using namespace mortise::test;

/// Declaring and importing objects, through the program.
class ObjectsCliTest : public QObject {
    Q_OBJECT

    static QStringList applyAll() { return {u"apply"_s, u"--yes"_s, u"--prune"_s, u"--confirm-destroy"_s}; }
    static QStringList expectNoChange() { return {u"plan"_s, u"--prune"_s, u"--exit-code"_s}; }
    static ProgramResult imported(const ScratchDatabase &database, const QStringList &options = {}) {
        return runMortise(QStringList{u"import"_s, u"--db"_s, database.url(), u"--out"_s, u"-"_s} + options);
    }

    static QString platformSql() {
        return u"CREATE SCHEMA auth; CREATE TYPE auth.level AS ENUM ('low');"
               "CREATE TABLE auth.users (id bigint PRIMARY KEY);"
               "CREATE FUNCTION auth.uid() RETURNS bigint LANGUAGE sql AS 'SELECT 1::bigint';"
               "CREATE VIEW auth.sessions AS SELECT 1 AS id;"_s;
    }

private slots:
    void badInputNamesItsPlace_data() {
        QTest::addColumn<Engine>("engine");
        QTest::addColumn<QString>("declarations");
        QTest::addColumn<QString>("included");
        QTest::addColumn<QString>("pattern");
        for (const Engine engine : {Engine::Postgres, Engine::Sqlite}) {
            const auto row = [&](const char *name, const char *declarations, const char *included,
                                 const char *pattern) {
                QTest::addRow("%s %s", engine == Engine::Postgres ? "postgres" : "sqlite", name)
                    << engine << QString::fromLatin1(declarations) << QString::fromLatin1(included)
                    << QString::fromLatin1(pattern);
            };
            row("no object", "// @@sql\nconst a = `CREATE VIEW a AS SELECT 1;\nDELETE FROM notes`", "",
                "schema.ts:4:.*DELETE");
            row("no object, included", "// @@include(*.sql)", "-- Tidy up.\nDELETE FROM notes;", "more.sql:2:.*DELETE");
            row("twice", "// @@sql\nconst a = `CREATE VIEW a AS SELECT 1`\n// @@include(more.sql)",
                "\nCREATE VIEW a AS SELECT 2;", "more.sql:2:.*twice");
            row("cycle", "// @@include(more.sql)",
                "CREATE VIEW a AS SELECT * FROM b;\nCREATE VIEW b AS SELECT * FROM a;", "more.sql:[12]");
            row("missing include", "\n// @@include(./absent.sql)", "", "schema.ts:3:.*absent.sql");
            row("syntax", "// @@include(more.sql)", "\n\nCREATE VIEW a SELECT 1;", "more.sql:3:");
        }
    }
    void badInputNamesItsPlace() {
        QFETCH(Engine, engine);
        QFETCH(QString, declarations);
        QFETCH(QString, included);
        QFETCH(QString, pattern);
        ScratchDatabase database(engine);
        const ProjectFolder project(database, u"interface Note { id: number }\n"_s + declarations);
        project.write(u"more.sql"_s, included);
        const QStringList before = database.catalog();
        const ProgramResult result = project.run(applyAll());
        QVERIFY(result.status != 0);
        QVERIFY2(QString(result.out + result.err).contains(QRegularExpression(pattern)),
                 qPrintable(result.out + result.err));
        QCOMPARE(database.catalog(), before);
    }

    void importOfAllBuildsTheSame_data() {
        QTest::addColumn<Engine>("engine");
        QTest::addColumn<QString>("sql");
        QTest::addColumn<QString>("value");
        QTest::newRow("postgres")
            << Engine::Postgres
            << u"CREATE SCHEMA app; CREATE TABLE notes (id bigint PRIMARY KEY, body bytea);"
               "CREATE FUNCTION app.odd() RETURNS text LANGUAGE sql AS $$\r\n SELECT '`${a}\\\r\n  e\u0301'$$;"
               "CREATE FUNCTION \"class\"() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN\n  NEW.body := '\\x'; RETURN "
               "NEW; END$$;"
               "CREATE TRIGGER wipe BEFORE UPDATE ON notes FOR EACH ROW EXECUTE FUNCTION \"class\"();"
               "CREATE VIEW shown AS SELECT app.odd() AS value;"_s
            << u"`${a}\\\r\n  e\u0301"_s;
        QTest::newRow("postgres, with what only some partitions or tables have")
            << Engine::Postgres
            << u"CREATE EXTENSION citext; COMMENT ON EXTENSION citext IS NULL;"
               "CREATE TYPE spot AS (x int); CREATE TABLE spots OF spot;"
               "CREATE TABLE events (kind int) PARTITION BY LIST (kind); CREATE TABLE rest PARTITION OF events DEFAULT;"
               "CREATE INDEX shell ON ONLY events (kind);"
               "CREATE FUNCTION keep() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END';"
               "CREATE TRIGGER keep BEFORE INSERT ON events FOR EACH ROW EXECUTE FUNCTION keep();"
               "ALTER TABLE rest DISABLE TRIGGER keep;"
               "CREATE VIEW shown AS SELECT concat_ws(' ',"
               "(SELECT obj_description(oid, 'pg_extension') FROM pg_extension WHERE extname = 'citext'),"
               "(SELECT reloftype::regtype FROM pg_class WHERE relname = 'spots'),"
               "(SELECT indexrelid::regclass FROM pg_index WHERE NOT indisvalid),"
               "(SELECT tgrelid::regclass FROM pg_trigger WHERE tgenabled = 'D')) AS value;"_s
            << u"spot shell rest"_s;
        QTest::newRow("sqlite") << Engine::Sqlite
                                << u"CREATE TABLE notes (id INTEGER NOT NULL PRIMARY KEY);"
                                   "CREATE VIEW shown AS SELECT 'a\\\r\n  ${b}' AS `value` -- remark\n;"
                                   "CREATE TRIGGER keep INSTEAD OF DELETE ON shown BEGIN\n  DELETE FROM notes;\nEND;"_s
                                << u"a\\\r\n  ${b}"_s;
    }
    void importOfAllBuildsTheSame() {
        QFETCH(Engine, engine);
        QFETCH(QString, sql);
        QFETCH(QString, value);
        ScratchDatabase original(engine, sql);
        const ProgramResult plain = imported(original);
        QVERIFY2(!plain.out.contains(u"@@sql") && !plain.out.contains(u"@@manage") &&
                     plain.out.contains(u"view shown") && plain.out.contains(u"--all") && plain.err.contains(u"--all"),
                 qPrintable(plain.out + plain.err));

        const ProgramResult all = imported(original, {u"--all"_s});
        MORTISE_VERIFY_STATUS(all, 0);
        QVERIFY2(!all.out.contains(u"also holds"), qPrintable(all.out));
        MORTISE_VERIFY_STATUS(ProjectFolder(original, all.out).run(expectNoChange()), 0);
        ScratchDatabase copy(engine);
        const ProjectFolder project(copy, all.out);
        MORTISE_VERIFY_STATUS(project.run(applyAll()), 0);
        MORTISE_VERIFY_STATUS(project.run(expectNoChange()), 0);
        QCOMPARE(copy.value(u"SELECT value FROM shown"_s), value);
        QCOMPARE(copy.catalog(), original.catalog());
    }

    void importOfAnEmptyDatabaseEmptiesAnother_data() { addEngineRows(); }
    void importOfAnEmptyDatabaseEmptiesAnother() {
        QFETCH(Engine, engine);
        ScratchDatabase empty(engine);
        ScratchDatabase other(engine, u"CREATE TABLE t (a int); CREATE VIEW v AS SELECT a FROM t"_s);
        MORTISE_VERIFY_STATUS(imported(empty), 1);
        MORTISE_VERIFY_STATUS(ProjectFolder(other, imported(empty, {u"--all"_s}).out).run(applyAll()), 0);
        QCOMPARE(other.catalog(), empty.catalog());
    }

    void importOfTablesAloneDoesNotPointToAll_data() { addEngineRows(); }
    void importOfTablesAloneDoesNotPointToAll() {
        QFETCH(Engine, engine);
        const ProgramResult result = imported(ScratchDatabase(engine, u"CREATE TABLE t (a int)"_s));
        MORTISE_VERIFY_STATUS(result, 0);
        QVERIFY2(!QString(result.out + result.err).contains(u"--all"), qPrintable(result.out));
    }

    void namespacesOutsideStayOut() {
        ScratchDatabase original(
            Engine::Postgres,
            platformSql() +
                u"CREATE SCHEMA app; CREATE TABLE app.notes (author bigint REFERENCES auth.users, level auth.level);"
                "CREATE VIEW mine AS SELECT author FROM app.notes WHERE author = auth.uid();"
                "CREATE TABLE visits (id bigint)"_s);
        const QString text =
            imported(original, {u"--all"_s, u"--namespace"_s, u"public"_s, u"--namespace"_s, u"app"_s}).out;
        for (const QString &line :
             {u"//   table auth.users\n"_s, u"//   function auth.uid()\n"_s, u"//   enum auth.level\n"_s})
            QVERIFY2(text.contains(line), qPrintable(text));
        QVERIFY(!text.contains(u"sessions"));
        ScratchDatabase copy(Engine::Postgres, platformSql());
        MORTISE_VERIFY_STATUS(ProjectFolder(copy, text).run(applyAll()), 0);
        QCOMPARE(copy.catalog(), original.catalog());

        const QString tables = imported(original, {u"--namespace"_s, u"app"_s}).out;
        QVERIFY(!tables.contains(u"visits"));
        MORTISE_VERIFY_STATUS(ProjectFolder(original, tables).run(expectNoChange()), 0);

        const ProgramResult unknown = imported(original, {u"--namespace"_s, u"ap"_s});
        MORTISE_VERIFY_STATUS(unknown, 1);
        QVERIFY2(unknown.err.contains(u"'ap'") && unknown.err.contains(u"app, auth, public"), qPrintable(unknown.err));
    }

    void headerListsWhatNoFileCanDeclare() {
        const ScratchDatabase database(
            Engine::Postgres,
            u"CREATE TABLE t (id int PRIMARY KEY); CREATE PUBLICATION feed FOR TABLE t;"
            "CREATE OPERATOR === (LEFTARG = int, RIGHTARG = int, FUNCTION = int4eq);"
            "CREATE TEXT SEARCH CONFIGURATION words (COPY = simple);"
            "CREATE TYPE mood AS ENUM ('a'); CREATE CAST (mood AS int) WITH INOUT; CREATE EXTENSION citext;"_s);
        const QStringList lines = imported(database, {u"--all"_s}).out.split(u'\n');
        QCOMPARE(lines.filter(u"//   "_s),
                 (QStringList{u"//   cast \"mood as integer\""_s, u"//   operator \"===\""_s,
                              u"//   publication feed"_s, u"//   text search configuration words"_s}));
    }
};

MORTISE_TEST_SUITE(ObjectsCliTest)
#include "objects_cli_test.moc"

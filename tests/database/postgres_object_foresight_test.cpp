#include "tests/database/declared_sql.h"
#include "tests/database/postgres_items.h"
#include "tests/support/history_project.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

/// A step for a view, a function or the like that would fail is a blocker, and a sound one is none.
class PostgresObjectForesightTest : public QObject {
    Q_OBJECT

private slots:
    void refusesWhatWouldFail_data();
    void refusesWhatWouldFail();
    void runsWhatIsSound_data();
    void runsWhatIsSound();
    void refusesAMigrationOnAnotherDatabase();
    void triesObjectsBesideOtherSessions();
    void keepsABackfilledColumnThatAViewReads();
};

namespace {

const QString foreseenSetupSql =
    u"CREATE TABLE notes (id bigint PRIMARY KEY, n bigint); INSERT INTO notes VALUES (1, 2); CREATE SCHEMA app; "
    "CREATE TABLE app.jobs (id bigint PRIMARY KEY); INSERT INTO app.jobs VALUES (1);"_s;

/// It adds a column to both tables, and builds an index in a transaction of its own.
QString foreseenSchema(const QString &objects, const QString &members) {
    return declaredSql(objects) + u"// @@manage(views, functions, triggers, domains)\n\n"_s +
           notesWith(u"tag?: string // @index\n"_s + members) +
           u"interface Job {\nid: number // @noDefault\nstate?: string\n// @@table(app.jobs)\n}\n"_s;
}

void addForeseenColumns() {
    for (const char *name : {"setup", "objects", "members", "text"})
        QTest::addColumn<QString>(name);
}

void addForeseenRow(const char *name, const char *setup, const char *objects, const char *members, const char *text) {
    QTest::newRow(name) << QString::fromUtf8(setup) << QString::fromUtf8(objects) << QString::fromUtf8(members)
                        << QString::fromUtf8(text);
}

} // namespace

void PostgresObjectForesightTest::refusesWhatWouldFail_data() {
    addForeseenColumns();
    const auto declared = [](const char *name, const char *objects, const char *reason) {
        addForeseenRow(name, "", objects, "n?: number", QByteArray("schema.ts:3.*").append(reason).constData());
    };
    declared("misspelt column", "CREATE VIEW v AS SELECT tga FROM notes;", "tga");
    declared("misspelt table", "CREATE VIEW v AS SELECT id FROM ntoes;", "ntoes");
    declared("column in another namespace", "CREATE VIEW app.v AS SELECT jobs.state, jobs.stat FROM app.jobs;",
             "stat ");
    declared("column of a new view", "CREATE VIEW w AS SELECT id FROM v; CREATE VIEW v AS SELECT tag FROM notes;",
             "id");
    declared("materialized view", "CREATE MATERIALIZED VIEW v AS SELECT lower(id) FROM notes;", "lower");
    declared("missing function", "CREATE TRIGGER t AFTER INSERT ON notes EXECUTE FUNCTION absent();", "absent");
    declared("trigger on no table",
             "CREATE TRIGGER t BEFORE UPDATE ON ntoes FOR EACH ROW EXECUTE FUNCTION "
             "suppress_redundant_updates_trigger();",
             "ntoes");
    declared("grant on no table", "GRANT SELECT ON ntoes TO PUBLIC;", "ntoes is neither");
    declared("grant on no column", "GRANT SELECT (tga) ON notes TO PUBLIC;", "tga is neither");
    declared("policy", "CREATE POLICY p ON notes USING (tga = 'a');", "tga");
    declared("function of no type", "CREATE FUNCTION f() RETURNS intger LANGUAGE sql AS 'SELECT 1';", "intger");
    declared("function's body", "CREATE FUNCTION f() RETURNS text LANGUAGE sql RETURN (SELECT tga FROM notes);", "tga");
    addForeseenRow("view that does not fit the new type", "CREATE VIEW v AS SELECT n + 1 AS m FROM notes",
                   "CREATE VIEW v AS SELECT n + 1 AS m FROM notes;", "n?: string", "schema.ts:3.*text \\+ integer");
    addForeseenRow("undeclared view that does not fit",
                   "CREATE SCHEMA bi; CREATE VIEW bi.v AS SELECT n + 1 AS m FROM notes", "", "n?: string",
                   "bi.v.*text \\+ integer");
    addForeseenRow("user of a dropped view",
                   "CREATE VIEW v AS SELECT id FROM notes; CREATE SCHEMA bi; CREATE TABLE bi.kept (was v)", "",
                   "n?: number", "bi.kept");
    addForeseenRow("user of a column behind a dropped view",
                   "CREATE VIEW v AS SELECT n FROM notes; CREATE SCHEMA bi; CREATE VIEW bi.w AS SELECT n FROM notes",
                   "", "", "bi.w");
    addForeseenRow("user of a dropped function",
                   "CREATE FUNCTION f(int, int) RETURNS int LANGUAGE sql AS 'SELECT 1'; "
                   "CREATE OPERATOR ### (FUNCTION = f, LEFTARG = int, RIGHTARG = int)",
                   "", "n?: number", "operator ###");
    addForeseenRow("index on a new function that is not immutable", "",
                   "CREATE FUNCTION f(bigint) RETURNS bigint LANGUAGE plpgsql AS 'BEGIN RETURN 1; END';",
                   "n?: number\n// @@index([f(n)])", "IMMUTABLE");
}

void PostgresObjectForesightTest::refusesWhatWouldFail() {
    QFETCH(QString, setup);
    QFETCH(QString, objects);
    QFETCH(QString, members);
    QFETCH(QString, text);
    HistoryProject project(Engine::Postgres, foreseenSetupSql + setup);
    const QStringList before = project.database.catalog();
    project.write(u"schema.ts"_s, foreseenSchema(objects, members));
    const ProgramResult result = project.run(u"apply --yes --prune --confirm-destroy"_s);
    VERIFY_RUN(result, 3);
    QVERIFY2(result.err.contains(QRegularExpression(text)), qPrintable(result.err));
    QCOMPARE(project.database.catalog(), before);
}

void PostgresObjectForesightTest::runsWhatIsSound_data() {
    addForeseenColumns();
    const auto add = addForeseenRow;
    const char *twice = "CREATE FUNCTION twice(x bigint) RETURNS bigint LANGUAGE sql IMMUTABLE AS 'SELECT x * 2';";
    const char *unchecked = "could not be checked";
    add("check on a new function", "", twice, "n?: number // @check(twice(n) > 0)", unchecked);
    add("check on a replaced function",
        "CREATE FUNCTION twice(x bigint) RETURNS bigint LANGUAGE sql IMMUTABLE AS 'SELECT -1'", twice,
        "n?: number // @check(twice(n) > 0)", unchecked);
    add("unique index on a new function", "", twice, "n?: number\n// @@unique([twice(n)])", unchecked);
    add("default", "", twice, "n?: number\nm: number // @default(twice(1))", "");
    add("volatile default", "", "CREATE FUNCTION dice() RETURNS bigint LANGUAGE plpgsql AS 'BEGIN RETURN 4; END';",
        "n?: number\nm: number // @default(dice())", "In batches");
    add("backfill", "", twice, "n?: number\nm: number // @backfill(twice(n))", unchecked);
    add("conversion", "", twice, "n?: string // @using(twice(n)::text)", unchecked);
    add("new domain", "", "CREATE DOMAIN small AS int CHECK (VALUE < 9);", "n?: number // @type(small)", unchecked);
    add("type of a new extension", "", "CREATE EXTENSION citext;", "n?: number\nmail?: string // @type(citext) @unique",
        unchecked);
    add("views over new columns", "",
        "CREATE VIEW v AS SELECT public.notes.tag, app.jobs.state FROM public.notes, app.jobs; "
        "CREATE VIEW app.w AS WITH notes AS (SELECT 1 AS one) SELECT one, jobs.state FROM notes, app.jobs FOR UPDATE "
        "OF jobs; "
        "CREATE MATERIALIZED VIEW m AS SELECT id, tag FROM notes GROUP BY id; CREATE INDEX m_tag ON m (tag);",
        "n?: number", "");
    add("function over a row type that gains a column",
        "CREATE FUNCTION all_notes() RETURNS SETOF notes LANGUAGE sql AS 'SELECT * FROM notes'",
        "CREATE FUNCTION all_notes() RETURNS SETOF notes LANGUAGE sql AS 'SELECT * FROM notes'; "
        "CREATE FUNCTION all_jobs() RETURNS SETOF app.jobs LANGUAGE sql AS 'SELECT * FROM app.jobs'; "
        "CREATE VIEW v AS SELECT tag FROM all_notes(); CREATE VIEW w AS SELECT state FROM all_jobs();",
        "n?: number", "");
    add("policy that names its own table", "",
        "CREATE POLICY p ON app.jobs USING (EXISTS (SELECT FROM notes WHERE notes.tag = jobs.state));", "n?: number",
        "");
    add("function with another result",
        "CREATE FUNCTION f() RETURNS int LANGUAGE sql AS 'SELECT 1'; CREATE VIEW v AS SELECT f() AS x",
        "CREATE FUNCTION f() RETURNS text LANGUAGE sql AS 'SELECT chr(65)'; CREATE VIEW v AS SELECT lower(f()) AS x;",
        "n?: number", "");
    add("column that a replaced view lets go", "CREATE VIEW v AS SELECT n FROM notes",
        "CREATE VIEW v AS SELECT id AS n FROM notes;", "", "");
    add("domain that its column lets go", "CREATE DOMAIN small AS bigint; ALTER TABLE notes ALTER n TYPE small", "",
        "n?: number", "");
    add("grant on the sequence of a new column", "", "GRANT USAGE ON SEQUENCE notes_s_seq TO PUBLIC;",
        "n?: number\ns: number // @type(serial)", "");
    add("new field of a type", "CREATE TYPE pair AS (a int)",
        "CREATE TYPE pair AS (a int, b int); CREATE VIEW v AS SELECT (NULL::pair).b;", "n?: number", "");
    add("trigger on an old view", "CREATE VIEW v AS SELECT id FROM notes",
        "CREATE VIEW v AS SELECT id FROM notes; CREATE FUNCTION f() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN "
        "NEW; END'; "
        "CREATE TRIGGER t INSTEAD OF INSERT ON v FOR EACH ROW EXECUTE FUNCTION f();",
        "n?: number", "");
}

void PostgresObjectForesightTest::runsWhatIsSound() {
    QFETCH(QString, setup);
    QFETCH(QString, objects);
    QFETCH(QString, members);
    QFETCH(QString, text);
    HistoryProject project(Engine::Postgres, foreseenSetupSql + setup);
    const std::unique_ptr<ScratchDatabase> other = project.database.copy();
    project.write(u"schema.ts"_s, foreseenSchema(objects, members));
    VERIFY_RUN(project.runOn(*other, u"apply --yes --prune --confirm-destroy"_s), 0, text);
    VERIFY_RUN(project.run(u"new change --prune"_s), 0);
    VERIFY_RUN(project.run(u"migrate --confirm-destroy"_s), 0);
    VERIFY_RUN(project.run(u"plan --prune --exit-code"_s), 0);
}

void PostgresObjectForesightTest::refusesAMigrationOnAnotherDatabase() {
    HistoryProject project(Engine::Postgres, foreseenSetupSql + u"CREATE SCHEMA bi; CREATE TABLE bi.facts (x int)"_s);
    ScratchDatabase other(Engine::Postgres, foreseenSetupSql + u"CREATE SCHEMA bi; CREATE TABLE bi.facts (y int)"_s);
    project.evolve(u"view"_s,
                   foreseenSchema(u"CREATE VIEW v AS SELECT tag, x FROM notes, bi.facts;"_s, u"n?: number"_s));
    const QStringList before = other.catalog();
    VERIFY_RUN(project.runOn(other, u"migrate"_s), 3, u"column \"x\" does not exist"_s);
    QCOMPARE(other.catalog(), before);
}

void PostgresObjectForesightTest::triesObjectsBesideOtherSessions() {
    ScratchDatabase database(Engine::Postgres, foreseenSetupSql +
                                                   u"CREATE FUNCTION f() RETURNS int LANGUAGE sql AS 'SELECT 1'; "
                                                   "CREATE VIEW v AS SELECT id, f() FROM notes"_s);
    ReviewedPlan reviewed(
        database, foreseenSchema(u"CREATE FUNCTION f() RETURNS bigint LANGUAGE sql AS 'SELECT 2'; "
                                 "CREATE VIEW v AS SELECT f() FROM notes; CREATE POLICY p ON notes USING (tga);"_s,
                                 u"n?: number"_s));
    // A trial that needed a lock on the real table or view would give up here, and find nothing.
    database.execute(u"BEGIN; INSERT INTO notes VALUES (2); SELECT * FROM v"_s);
    const Outcome outcome = reviewed.apply();
    QCOMPARE(outcome.status, Outcome::Status::Refused);
    QVERIFY(outcome.blockers.first().message.contains(u"tga"));
    database.execute(u"COMMIT"_s);
    QCOMPARE(database.value(u"SELECT f(), count(*) FROM pg_class WHERE relpersistence = 't'"_s), u"1|0"_s);
}

void PostgresObjectForesightTest::keepsABackfilledColumnThatAViewReads() {
    HistoryProject project(Engine::Postgres, foreseenSetupSql);
    project.write(u"schema.ts"_s, foreseenSchema(u"CREATE VIEW v AS SELECT m FROM notes;"_s,
                                                 u"n?: number\nm: number // @backfill(n)"_s));
    VERIFY_RUN(project.run(u"apply --yes --keep-fill-trigger"_s), 0);
    VERIFY_RUN(project.run(u"backfill abort --yes --confirm-destroy"_s), 3, u"view v"_s);
    VERIFY_RUN(project.run(u"backfill finish --yes"_s), 0);
    QCOMPARE(project.database.value(u"SELECT m FROM v"_s), u"2"_s);
}

MORTISE_TEST_SUITE(PostgresObjectForesightTest)

} // namespace mortise::test

#include "postgres_object_foresight_test.moc"

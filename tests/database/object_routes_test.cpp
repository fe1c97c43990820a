#include "core/diff/change_graph.h"
#include "tests/database/declared_sql.h"
#include "tests/support/history_project.h"
#include "tests/support/planning.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>

namespace mortise::test {

/// Views, functions and the like in a plan's output, in what it leaves out, and in a history.
class ObjectRoutesTest : public QObject {
    Q_OBJECT

private slots:
    void showsAReplacedView_data() { addEngineRows(); }
    void showsAReplacedView();
    void saysWhatCouldNotBeCompared();
    void countsTheRowsOfADroppedPartition();
    void leavesOutWhatCannotRun_data();
    void leavesOutWhatCannotRun();
    void fillsWithOnlyWhatItCalls();
    void rehearsesWithGrants();
    void squashesIntoAllObjects_data() { addEngineRows(); }
    void squashesIntoAllObjects();
    void replaysGrantsWithNoDatabase();
    void startsAHistoryOfObjects();
};

namespace {

const QString routesRoleSql =
    u"DO $$ BEGIN CREATE ROLE routes_reader; EXCEPTION WHEN duplicate_object THEN NULL; END $$;"_s;
const QString routesNotesSql =
    u"CREATE TABLE notes (id bigint PRIMARY KEY, n bigint); INSERT INTO notes VALUES (1, 2);"_s;

QString notesViewed(const QString &condition) {
    return declaredSql(u"CREATE VIEW some_notes AS SELECT id\nFROM notes\nWHERE %1;"_s.arg(condition)) + notesWith({});
}

QStringList changeKeysOf(const QList<ChangeSummary> &changes) {
    QStringList keys;
    for (const ChangeSummary &change : changes)
        keys << change.info.key();
    keys.sort();
    return keys;
}

} // namespace

void ObjectRoutesTest::showsAReplacedView() {
    QFETCH(Engine, engine);
    HistoryProject project(engine);
    project.write(u"schema.ts"_s, notesViewed(u"id > 1"_s));
    VERIFY_RUN(project.run(u"apply --yes"_s), 0, u"Applied 2 changes"_s);
    project.write(u"schema.ts"_s, notesViewed(u"id > 2"_s));
    const ProgramResult text = project.run(u"plan --exit-code"_s);
    VERIFY_RUN(text, 2, u"~ Replace view some_notes  schema.ts:3"_s);
    QVERIFY2(text.out.contains(QRegularExpression(uR"(\n +- .*id > 1.*\n +\+ .*id > 2.*\n\n)"_s)),
             qPrintable(text.out));

    const QJsonDocument json = QJsonDocument::fromJson(project.run(u"plan --format json"_s).out.toUtf8());
    QCOMPARE(json[u"changes"][0][u"key"].toString(), u"replace_view:some_notes"_s);
    QCOMPARE(json[u"changes"][0][u"source"][u"line"].toInt(), 3);
    QCOMPARE(json[u"needsConfirmDestroy"].toBool(true), false);

    project.write(u"schema.ts"_s, u"// @@manage(views)\n\n"_s + notesWith({}));
    const QJsonDocument kept = QJsonDocument::fromJson(project.run(u"plan --format json"_s).out.toUtf8());
    QCOMPARE(kept[u"undeclared"][0][u"kind"].toString(), u"view"_s);
    VERIFY_RUN(project.run(u"apply --yes --prune"_s), 3, u"--confirm-destroy"_s);
}

void ObjectRoutesTest::saysWhatCouldNotBeCompared() {
    HistoryProject project(Engine::Postgres,
                           routesNotesSql + u"CREATE VIEW some_notes AS SELECT id FROM notes WHERE id IN (1, 2)"_s);
    project.write(u"schema.ts"_s, notesViewed(u"id IN (1, 3)"_s));
    sharedCluster().execute(u"ALTER DATABASE %1 SET default_transaction_read_only = on"_s.arg(project.database.name()));
    const ProgramResult text = project.run(u"plan --exit-code"_s);
    VERIFY_RUN(text, 2, u"1 object could not be compared"_s);
    QVERIFY(!text.out.contains(u"in sync"));
    VERIFY_RUN(project.run(u"plan --format sql"_s), 0, u"view some_notes, which could not be compared"_s);
    const QJsonDocument json = QJsonDocument::fromJson(project.run(u"plan --format json"_s).out.toUtf8());
    QCOMPARE(json[u"uncompared"][0][u"object"].toString(), u"some_notes"_s);
}

void ObjectRoutesTest::countsTheRowsOfADroppedPartition() {
    const ScratchDatabase database(Engine::Postgres,
                                   u"CREATE TABLE notes (id bigint PRIMARY KEY) PARTITION BY RANGE (id); "
                                   "CREATE TABLE early PARTITION OF notes FOR VALUES FROM (0) TO (10); "
                                   "INSERT INTO notes VALUES (1), (2)"_s);
    const Plan plan = planFor(database, u"// @@manage(partitions)\n\n"_s + notesWith(u"// @@partitionBy(RANGE (id))"_s),
                              {.diff = {.prune = true}});
    QCOMPARE(plan.losses.size(), 1);
    QCOMPARE(plan.losses.first().subject.toString(), u"early"_s);
    QCOMPARE(plan.losses.first().count, 2);
}

void ObjectRoutesTest::leavesOutWhatCannotRun_data() {
    QTest::addColumn<Engine>("engine");
    QTest::addColumn<QString>("setup");
    QTest::addColumn<QString>("schema");
    QTest::addColumn<QStringList>("leftOut"); // the first is asked for
    const auto add = [](const char *name, Engine engine, const char *setup, const char *members, const char *objects,
                        const char *leftOut) {
        QTest::addRow("%s on %s", name, engine == Engine::Postgres ? "postgres" : "sqlite")
            << engine << QString::fromUtf8(setup)
            << QString(u"// @@manage(views, functions)\n\n"_s + declaredSql(QString::fromUtf8(objects)) +
                       notesWith(u"other?: string\n"_s + QString::fromUtf8(members)))
            << QString::fromUtf8(leftOut).split(u' ');
    };
    for (const Engine engine : {Engine::Postgres, Engine::Sqlite}) {
        add("column that views read", engine, "", "n?: number\ntag?: string",
            "CREATE VIEW tags AS SELECT tag FROM notes; CREATE VIEW more_tags AS SELECT * FROM tags; "
            "CREATE VIEW ids AS SELECT id FROM notes;",
            "add_column:notes.tag create_view:tags create_view:more_tags");
        add("drop of a view", engine, "CREATE VIEW numbers AS SELECT n FROM notes", "", "",
            "drop_view:numbers drop_column:notes.n");
        add("replacement of a view", engine, "CREATE VIEW numbers AS SELECT n FROM notes", "",
            "CREATE VIEW numbers AS SELECT id AS n FROM notes;", "replace_view:numbers drop_column:notes.n");
    }
    const char *function = "CREATE FUNCTION one() RETURNS bigint LANGUAGE sql IMMUTABLE AS 'SELECT 1';";
    add("function that a default calls", Engine::Postgres, "", "n?: number // @default(one())", function,
        "create_function:one() alter_column:notes.n");
    add("end of a default that calls a function", Engine::Postgres,
        QByteArray(function).append("ALTER TABLE notes ALTER n SET DEFAULT one()").constData(), "n?: number", "",
        "alter_column:notes.n drop_function:one()");
    add("column that a trigger's function sets", Engine::Postgres, "", "n?: number\ntag?: string",
        "CREATE FUNCTION mark() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.tag := 1; RETURN NEW; END'; "
        "CREATE TRIGGER marks BEFORE INSERT ON notes FOR EACH ROW EXECUTE FUNCTION mark();",
        "add_column:notes.tag create_function:mark() create_trigger:notes.marks");
}

void ObjectRoutesTest::leavesOutWhatCannotRun() {
    QFETCH(Engine, engine);
    QFETCH(QString, setup);
    QFETCH(QString, schema);
    QFETCH(QStringList, leftOut);
    ScratchDatabase database(engine);
    applySchema(database, notesWith(u"n?: number"_s));
    database.execute(u"INSERT INTO notes VALUES (1, 2);"_s + setup);
    const PlanOptions options{.diff = {.prune = true}, .leaveOut = {leftOut.first()}};
    leftOut.sort();
    QCOMPARE(changeKeysOf(planFor(database, schema, options).leftOutSummaries()), leftOut);
    applySchema(database, schema, options);
    database.execute(u"INSERT INTO notes (id, other) VALUES (2, 'x')"_s);
    QCOMPARE(changeKeysOf(planFor(database, schema, {.diff = {.prune = true}}).changeSummaries()), leftOut);
}

void ObjectRoutesTest::fillsWithOnlyWhatItCalls() {
    ScratchDatabase database(Engine::Postgres, routesNotesSql);
    const QString schema = declaredSql(u"CREATE FUNCTION twice(x bigint) RETURNS bigint LANGUAGE sql RETURN x * 2; "
                                       "CREATE VIEW doubled AS SELECT m FROM notes;"_s) +
                           notesWith(u"n?: number\nm: number // @backfill(twice(n))"_s);
    const Plan plan = planFor(database, schema);
    QCOMPARE(ChangeGraph(plan.diff, plan.renamed, plan.declared, Session(database.url()).dialect().syntax())
                 .neededToFill({ObjectRef::Kind::Column, {{}, u"notes"_s}, u"m"_s}, u"twice(n)"_s),
             (QSet{u"add_column:notes.m"_s, u"create_function:twice(bigint)"_s}));
    applySchema(database, schema, {.leaveOut = {u"create_view:doubled"_s}});
    QCOMPARE(database.value(u"SELECT m, to_regclass('doubled') FROM notes"_s), u"4|NULL"_s);
}

void ObjectRoutesTest::rehearsesWithGrants() {
    sharedCluster().execute(routesRoleSql);
    HistoryProject project(Engine::Postgres, routesNotesSql + u"GRANT SELECT ON notes TO routes_reader"_s);
    project.write(u"schema.ts"_s,
                  declaredSql(u"GRANT SELECT ON notes TO routes_reader; CREATE VIEW ids AS SELECT id FROM notes; "
                              "GRANT SELECT ON ids TO routes_reader;"_s) +
                      notesWith(u"n?: number"_s));
    VERIFY_RUN(project.run(u"rehearse"_s), 0, u"the result matches the schema file"_s);
    QCOMPARE(project.database.value(u"SELECT to_regclass('ids')"_s), u"NULL"_s);
}

void ObjectRoutesTest::squashesIntoAllObjects() {
    QFETCH(Engine, engine);
    HistoryProject project(engine);
    project.evolve(u"start"_s, notesViewed(u"id > 1"_s));
    project.evolve(u"narrow"_s, notesViewed(u"id > 2"_s));
    QVERIFY(project.read(u"migrations/0002_narrow.up.sql"_s).contains(u"-- * Replace view some_notes"));
    VERIFY_RUN(project.run(u"squash"_s), 0);
    QVERIFY(!project.read(u"migrations/0002_squashed.up.sql"_s).contains(u"id > 1"));
    ScratchDatabase fresh(engine);
    VERIFY_RUN(project.runOn(fresh, u"migrate"_s), 0);
    QCOMPARE(fresh.rows(u"SELECT * FROM some_notes"_s), QStringList());
    VERIFY_RUN(project.runOn(fresh, u"plan --exit-code"_s), 0);
    VERIFY_RUN(project.run(u"check --determinism"_s), 0);
}

void ObjectRoutesTest::replaysGrantsWithNoDatabase() {
    sharedCluster().execute(routesRoleSql);
    HistoryProject project(Engine::Postgres);
    project.evolve(u"start"_s, notesWith({}));
    project.evolve(u"share"_s, declaredSql(u"GRANT SELECT ON notes TO routes_reader;"_s) + notesWith({}));
    VERIFY_RUN(runMortise({u"check"_s, u"--determinism"_s}, project.path()), 0);
    VERIFY_RUN(project.run(u"squash"_s), 0);
    ScratchDatabase fresh(Engine::Postgres);
    VERIFY_RUN(project.runOn(fresh, u"migrate"_s), 0);
    QCOMPARE(fresh.value(u"SELECT has_table_privilege('routes_reader', 'notes', 'SELECT')"_s), u"t"_s);
}

void ObjectRoutesTest::startsAHistoryOfObjects() {
    const QString view = u"CREATE VIEW answer AS SELECT 42 AS n;"_s;
    HistoryProject project(Engine::Postgres, view);
    project.write(u"schema.ts"_s, declaredSql(view));
    const ProgramResult written = project.run(u"new start --from-empty"_s);
    VERIFY_RUN(written, 0, u"Create view answer"_s);
    QVERIFY2(!written.err.contains(u"does not declare"), qPrintable(written.err));
    VERIFY_RUN(project.run(u"migrate --baseline"_s), 0);
    VERIFY_RUN(project.run(u"check --determinism"_s), 0);
}

MORTISE_TEST_SUITE(ObjectRoutesTest)

} // namespace mortise::test

#include "object_routes_test.moc"

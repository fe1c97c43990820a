#include "tests/database/declared_sql.h"
#include "tests/support/history_project.h"
#include "tests/support/suite.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

namespace mortise::test {

/// What `check` makes of views, functions and the like that change outside the history.
class ObjectDriftTest : public QObject {
    Q_OBJECT

private slots:
    void judgesAChange_data();
    void judgesAChange();
    void keepsDriftThroughAMigration();
    void opensARecordWithoutDefinitions();
    void takesAnotherServersWordingForANote();
    void replaysOnlyWhatTheProjectDeclares();
    void warnsOfAWayBackThatLeavesAFunction();
    void listsAChangedSqliteTriggerOnce();
};

namespace {

const QString driftFunctionSql = u"CREATE OR REPLACE FUNCTION answer() RETURNS int LANGUAGE sql AS 'SELECT %1';"_s;

/// Rewrites the last record as another release or server would have written it.
void rewriteRecord(ScratchDatabase &database, const std::function<void(QJsonObject &)> &change) {
    const QByteArray stored = database.value(u"SELECT schema_result FROM _mortise_migrations"_s).toLatin1();
    QJsonObject json = QJsonDocument::fromJson(qUncompress(QByteArray::fromBase64(stored))).object();
    change(json);
    database.execute(u"UPDATE _mortise_migrations SET schema_result = '%1'"_s.arg(
        QString::fromLatin1(qCompress(QJsonDocument(json).toJson()).toBase64())));
}

} // namespace

void ObjectDriftTest::judgesAChange_data() {
    QTest::addColumn<QString>("declared");
    QTest::addColumn<QString>("change");
    QTest::addColumn<QString>("drift"); // empty for none
    const auto add = [](const char *name, const QString &declared, const char *change, const char *drift) {
        QTest::newRow(name) << declared << QString::fromUtf8(change) << QString::fromUtf8(drift);
    };
    const char *nightly = "CREATE TABLE tonight PARTITION OF logs FOR VALUES IN (2); CREATE INDEX ON tonight (day); "
                          "DROP TABLE last_week; ALTER TABLE kept ENABLE ROW LEVEL SECURITY";
    const char *platform = "CREATE OR REPLACE FUNCTION platform.version() RETURNS int LANGUAGE sql AS 'SELECT 2'";
    add("changed view", {}, "CREATE OR REPLACE VIEW ids AS SELECT id FROM notes WHERE id > 0", "id > 0");
    add("dropped view", {}, "DROP VIEW ids", "view ids is missing");
    add("changed function", {}, "ALTER FUNCTION nothing() SECURITY DEFINER", "function nothing() is [");
    add("disabled trigger", {}, "ALTER TABLE notes DISABLE TRIGGER idle", "trigger notes.idle is [");
    add("new policy", {}, "CREATE POLICY open ON notes USING (true)", "policy notes.open is extra");
    add("row security", {}, "ALTER TABLE notes ENABLE ROW LEVEL SECURITY", "row security on notes");
    add("ignored function", {}, "CREATE FUNCTION tmp_f() RETURNS int LANGUAGE sql AS 'SELECT 1'", "");
    add("ignored index", {}, "CREATE INDEX tmp_k ON notes (id)", "");
    add("nightly partitions", {}, nightly, "");
    add("managed partitions", u"// @@manage(partitions)\n\n"_s, nightly, "partition tonight is extra");
    add("platform's function", {}, platform, "");
    add("declared function among a platform's",
        declaredSql(u"CREATE FUNCTION platform.version() RETURNS int LANGUAGE sql AS 'SELECT 1';"_s), platform,
        "function platform.version() is [");
    add("administrator's settings", {},
        "GRANT SELECT ON notes TO PUBLIC; COMMENT ON TABLE notes IS 'hot'; ALTER TABLE notes SET (fillfactor = 50); "
        "CREATE EXTENSION citext",
        "");
    add("grant beside declared ones", declaredSql(u"GRANT SELECT ON ids TO PUBLIC;"_s),
        "GRANT SELECT ON notes TO PUBLIC", "PUBLIC has SELECT on table notes, instead of what is built in");
}

void ObjectDriftTest::judgesAChange() {
    QFETCH(QString, declared);
    QFETCH(QString, change);
    QFETCH(QString, drift);
    HistoryProject project(
        Engine::Postgres,
        u"CREATE TABLE notes (id bigint PRIMARY KEY); CREATE VIEW ids AS SELECT id FROM notes; "
        "CREATE FUNCTION nothing() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END'; "
        "CREATE TRIGGER idle BEFORE INSERT ON notes FOR EACH ROW EXECUTE FUNCTION nothing(); "
        "CREATE TABLE logs (day int) PARTITION BY LIST (day); CREATE TABLE last_week PARTITION OF logs FOR VALUES IN "
        "(0); "
        "CREATE TABLE kept PARTITION OF logs FOR VALUES IN (1); "
        "CREATE SCHEMA platform; CREATE FUNCTION platform.version() RETURNS int LANGUAGE sql AS 'SELECT 1'"_s);
    project.write(u"mortise.json"_s, uR"({"format": 1, "ignore": ["tmp_*"]})"_s);
    project.evolve(u"start"_s, declared + notesWith(u"tag?: string"_s));
    VERIFY_RUN(project.run(u"check"_s), 0);
    project.database.execute(change);
    VERIFY_RUN(project.run(u"check"_s), drift.isEmpty() ? 0 : 3, drift);
    VERIFY_RUN(project.run(u"check --accept-drift"_s), 0);
    VERIFY_RUN(project.run(u"check"_s), 0);
}

void ObjectDriftTest::keepsDriftThroughAMigration() {
    HistoryProject project(Engine::Postgres, driftFunctionSql.arg(1));
    project.evolve(u"start"_s, notesWith({}));
    project.database.execute(driftFunctionSql.arg(2));
    project.evolve(u"tag"_s, notesWith(u"tag?: string"_s));
    VERIFY_RUN(project.run(u"check"_s), 3, u"function answer()"_s);
    project.addRaw(u"adopt"_s, driftFunctionSql.arg(2));
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    VERIFY_RUN(project.run(u"check"_s), 0);
}

void ObjectDriftTest::opensARecordWithoutDefinitions() {
    HistoryProject project(Engine::Postgres, driftFunctionSql.arg(1) + u"CREATE VIEW one AS SELECT 1 AS n"_s);
    project.evolve(u"start"_s, notesWith({}));
    rewriteRecord(project.database, [](QJsonObject &json) {
        json.remove(u"definitions");
        json.remove(u"kinds");
    });
    VERIFY_RUN(project.run(u"check"_s), 0);
    project.database.execute(u"DROP VIEW one; CREATE VIEW two AS SELECT 2 AS n"_s);
    project.evolve(u"tag"_s, notesWith(u"tag?: string"_s));
    VERIFY_RUN(project.run(u"check"_s), 3, u"view one is missing"_s);
    project.database.execute(u"DROP VIEW two; CREATE VIEW one AS SELECT 1 AS n"_s);
    VERIFY_RUN(project.run(u"check"_s), 0);
    project.database.execute(driftFunctionSql.arg(2));
    VERIFY_RUN(project.run(u"check"_s), 3, u"function answer()"_s);
}

void ObjectDriftTest::takesAnotherServersWordingForANote() {
    HistoryProject project(Engine::Postgres, driftFunctionSql.arg(1));
    project.evolve(u"start"_s, notesWith({}));
    rewriteRecord(project.database, [](QJsonObject &json) { json[u"reader"] = u"PostgreSQL 9"_s; });
    project.database.execute(driftFunctionSql.arg(u"(1)"_s));
    VERIFY_RUN(project.run(u"check"_s), 0, u"only a spelling"_s);
    project.database.execute(u"DROP FUNCTION answer"_s);
    VERIFY_RUN(project.run(u"check"_s), 3, u"function answer() is missing"_s);
}

void ObjectDriftTest::replaysOnlyWhatTheProjectDeclares() {
    HistoryProject project(Engine::Postgres, driftFunctionSql.arg(1));
    project.evolve(u"start"_s, notesWith({}));
    VERIFY_RUN(project.run(u"check --determinism"_s), 0);
    project.write(u"schema.ts"_s, declaredSql(driftFunctionSql.arg(1)) + notesWith({}));
    VERIFY_RUN(project.run(u"check --determinism"_s), 3, u"function answer() is missing"_s);
}

void ObjectDriftTest::warnsOfAWayBackThatLeavesAFunction() {
    HistoryProject project(Engine::Postgres);
    project.evolve(u"start"_s, notesWith({}));
    project.addRaw(u"answer"_s, driftFunctionSql.arg(1), u"SELECT 1;"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    VERIFY_RUN(project.run(u"rollback"_s), 0, u"function answer() is extra"_s);
}

void ObjectDriftTest::listsAChangedSqliteTriggerOnce() {
    const QString trigger = u"CREATE TRIGGER idle AFTER INSERT ON notes BEGIN SELECT %1; END;"_s;
    HistoryProject project(Engine::Sqlite);
    project.evolve(u"start"_s, declaredSql(trigger.arg(1)) + notesWith({}));
    project.database.execute(u"DROP TRIGGER idle;"_s + trigger.arg(2));
    const ProgramResult result = project.run(u"check"_s);
    VERIFY_RUN(result, 3, u"trigger notes.idle"_s);
    QCOMPARE(QString(result.out + result.err).count(u"Schema drift"_s), 1);
}

MORTISE_TEST_SUITE(ObjectDriftTest)

} // namespace mortise::test

#include "object_drift_test.moc"

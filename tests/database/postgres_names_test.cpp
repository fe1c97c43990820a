#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "tests/support/history_project.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QTest>

namespace mortise::test {

class PostgresNamesTest : public QObject {
    Q_OBJECT
private slots:
    void buildsAnIndexThatALaterNamespaceHasToo();
    void refusesToHideATableByAccident();
    void letsAProjectGrowInTheRolesNamespace();
    void refersToATableThatTenantsShare();
    void beginsAHistoryThatAnEventTriggerPublishes();
    void warnsOfHidingOnAChosenPath();
    void appliesAFileThatSpellsTheRolesNamespace();
    void keepsItsHistoryWhenANamespaceAppears_data();
    void keepsItsHistoryWhenANamespaceAppears();
    void letsAMigrationSetItsOwnRoleOrPath();
    void refusesTwoHistoriesOfOneProject();
    void givesEachTenantAHistory();
    void givesARoleWithANamespaceItsOwnHistory();
    void undoesAReplayThatWritesElsewhere();
    void carriesOnAnEarlierProject_data();
    void carriesOnAnEarlierProject();
    void keepsAnEarlierProjectWithinATenant();
    void scriptDropsNothingFurtherAlongThePath();
    void scriptStopsUnderAnotherPath();
    void scriptRunsForEachTenant();
    void scriptSurvivesTheNamespaceThatItMakes_data();
    void scriptSurvivesTheNamespaceThatItMakes();
    void closesTheHistoryToDefaultPrivileges();
    void keepsAnUnpublishedHistoryThroughACrash();
};

namespace {

QString namesModel(const QString &name, const QString &members = {}) {
    return u"export interface %1 {\n  id: number // @noDefault\n%2\n}\n"_s.arg(name, members);
}

/// For the connections that are made from now on.
void setDatabasePath(HistoryProject &project, const QString &path) {
    project.database.execute(u"ALTER DATABASE %1 SET search_path = %2"_s.arg(project.database.name(), path));
}

QString roleOf(HistoryProject &project) {
    return project.database.value(u"SELECT current_user"_s);
}

/// The namespaces that have a table or index of this name.
QString placesOf(ScratchDatabase &database, const QString &name) {
    return database
        .rows(u"SELECT relnamespace::regnamespace::text FROM pg_class WHERE relname = '%1' ORDER BY 1"_s.arg(name))
        .join(u' ');
}

QString scriptFor(const HistoryProject &project, const QString &schema, const QString &command) {
    project.write(u"schema.ts"_s, schema);
    const ProgramResult result = project.run(command);
    if (result.status != 0)
        throw Error(result.err);
    return result.out;
}

/// What the first release wrote, with one of its three migrations applied. These files never change.
void loadEarlierProject(HistoryProject &project) {
    const QDir fixture(sourcePath(u"tests/fixtures/project-1"_s));
    for (QDirIterator files(fixture.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QString file = files.next();
        project.write(fixture.relativeFilePath(file), readTextFile(file).text);
    }
    project.database.execute(project.read(u"database.sql"_s));
}

} // namespace

void PostgresNamesTest::buildsAnIndexThatALaterNamespaceHasToo() {
    HistoryProject project(Engine::Postgres, uR"(
        CREATE SCHEMA app; CREATE TABLE app.tags (id bigint PRIMARY KEY, label text); INSERT INTO app.tags VALUES (1, 'a');
        CREATE TABLE tags (label text); CREATE UNIQUE INDEX uq_tags_label ON tags (label))"_s);
    setDatabasePath(project, u"app, public"_s);
    project.write(u"schema.ts"_s, namesModel(u"Tag"_s, u"label?: string // @unique"_s));
    VERIFY_RUN(project.run(u"apply --yes"_s), 0);
    QCOMPARE(placesOf(project.database, u"uq_tags_label"_s), u"app public"_s);
}

void PostgresNamesTest::refusesToHideATableByAccident() {
    HistoryProject project(Engine::Postgres,
                           u"CREATE TABLE tags (id bigint PRIMARY KEY); CREATE SCHEMA AUTHORIZATION CURRENT_USER"_s);
    project.write(u"schema.ts"_s, namesModel(u"Tag"_s));
    VERIFY_RUN(project.run(u"apply --yes"_s), 3, u"would hide public.tags"_s);
    project.addRaw(u"tags"_s, u"create table if not exists Tags (id bigint);"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"would hide public.tags"_s);
    VERIFY_RUN(project.database.runScript(project.run(u"sql"_s).out), 3, u"would hide"_s);
    QCOMPARE(placesOf(project.database, u"tags"_s), u"public"_s);
}

void PostgresNamesTest::letsAProjectGrowInTheRolesNamespace() {
    HistoryProject project(Engine::Postgres,
                           u"CREATE TABLE tags (id bigint PRIMARY KEY); CREATE SCHEMA AUTHORIZATION CURRENT_USER"_s);
    project.evolve(u"notes"_s, namesModel(u"Note"_s));
    project.evolve(u"tags"_s, namesModel(u"Note"_s) + namesModel(u"Tag"_s));
    QCOMPARE(placesOf(project.database, u"tags"_s).split(u' ').size(), 2);
}

void PostgresNamesTest::refersToATableThatTenantsShare() {
    HistoryProject project(Engine::Postgres, u"CREATE TABLE plans (id bigint PRIMARY KEY); CREATE SCHEMA north"_s);
    project.write(u"schema.ts"_s, namesModel(u"Tag"_s, u"planId?: number // @references(table: public.plans)"_s));
    VERIFY_RUN(project.run(u"new tags"_s), 0);
    setDatabasePath(project, u"north, public"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    QCOMPARE(project.database.value(
                 u"SELECT conrelid::regclass, confrelid::regclass FROM pg_constraint WHERE contype = 'f'"_s),
             u"north.tags|plans");
}

void PostgresNamesTest::beginsAHistoryThatAnEventTriggerPublishes() {
    HistoryProject project(Engine::Postgres);
    sharedCluster().execute(uR"(
        CREATE PUBLICATION feed; ALTER PUBLICATION feed OWNER TO %1;
        CREATE FUNCTION publish() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN
            EXECUTE coalesce((SELECT 'ALTER PUBLICATION feed ADD TABLE ' || object_identity FROM pg_event_trigger_ddl_commands()
                              WHERE command_tag = 'CREATE TABLE' AND schema_name = 'public'), '');
        END $$;
        CREATE EVENT TRIGGER publish ON ddl_command_end EXECUTE FUNCTION publish())"_s.arg(roleOf(project)),
                            project.database.name());
    project.evolve(u"tags"_s, namesModel(u"Tag"_s));
    QCOMPARE(project.database.rows(u"SELECT tablename FROM pg_publication_tables"_s), QStringList{u"tags"_s});
}

void PostgresNamesTest::warnsOfHidingOnAChosenPath() {
    HistoryProject project(Engine::Postgres, u"CREATE TABLE tags (id bigint PRIMARY KEY); CREATE SCHEMA app"_s);
    setDatabasePath(project, u"app, public"_s);
    project.write(u"schema.ts"_s, namesModel(u"Tag"_s));
    VERIFY_RUN(project.run(u"apply --yes"_s), 0, u"will hide public.tags"_s);
    QCOMPARE(placesOf(project.database, u"tags"_s), u"app public"_s);
}

void PostgresNamesTest::appliesAFileThatSpellsTheRolesNamespace() {
    HistoryProject project(Engine::Postgres);
    const QString role = roleOf(project);
    const QString orders = namesModel(u"Order"_s, u"// @@table(%1.orders)"_s.arg(role));
    project.write(u"schema.ts"_s, orders + namesModel(u"Tag"_s));
    VERIFY_RUN(project.run(u"apply --yes"_s), 0);
    VERIFY_RUN(project.run(u"plan --exit-code"_s), 0);
    project.database.execute(u"INSERT INTO public.tags VALUES (7)"_s);

    project.write(u"schema.ts"_s,
                  orders + namesModel(u"Tag"_s, u"twice: number // @backfill(id * 2)"_s) + namesModel(u"Note"_s));
    VERIFY_RUN(project.run(u"rehearse"_s), 0);
    VERIFY_RUN(project.run(u"apply --yes"_s), 0, u"lives in public"_s);
    QCOMPARE(project.database.value(u"SELECT twice FROM tags"_s), u"14"_s);
    QCOMPARE(placesOf(project.database, u"notes"_s), u"public"_s);
    QCOMPARE(placesOf(project.database, u"orders"_s), role);

    VERIFY_RUN(project.run(u"new start --from-empty"_s), 0);
    VERIFY_RUN(project.run(u"migrate --baseline"_s), 0);
    QCOMPARE(placesOf(project.database, u"_mortise_migrations"_s), u"public"_s);
    VERIFY_RUN(project.run(u"check --determinism"_s), 0);
}

void PostgresNamesTest::keepsItsHistoryWhenANamespaceAppears_data() {
    QTest::addColumn<QString>("path");
    QTest::addColumn<QString>("creation");
    QTest::newRow("the role's") << u"DEFAULT"_s << u"CREATE SCHEMA AUTHORIZATION CURRENT_USER;"_s;
    QTest::newRow("a listed one") << u"app, public"_s << u"CREATE SCHEMA app;"_s;
}

void PostgresNamesTest::keepsItsHistoryWhenANamespaceAppears() {
    QFETCH(QString, path);
    QFETCH(QString, creation);
    HistoryProject project(Engine::Postgres);
    setDatabasePath(project, path);
    project.addRaw(u"first"_s, creation + u"CREATE TABLE seeds (n integer); INSERT INTO seeds VALUES (1);"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    project.addRaw(u"second"_s, u"CREATE TABLE later (n integer);"_s, u"DROP TABLE later;"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0, u"lives in public"_s);
    for (const QString &table : {u"seeds"_s, u"later"_s, u"_mortise_migrations"_s})
        QCOMPARE(placesOf(project.database, table), u"public"_s);
    QCOMPARE(project.database.value(u"SELECT count(*) FROM seeds"_s), u"1"_s);
    VERIFY_RUN(project.run(u"check"_s), 0);
    VERIFY_RUN(project.run(u"rollback --confirm-destroy"_s), 0);
    QCOMPARE(project.records(), QStringList{u"0001|applied"_s});
}

void PostgresNamesTest::letsAMigrationSetItsOwnRoleOrPath() {
    HistoryProject project(Engine::Postgres);
    project.addRaw(u"path"_s, u"CREATE SCHEMA app; SET search_path = app; CREATE TABLE by_path (n integer);"_s);
    project.addRaw(u"role"_s, uR"(CREATE ROLE names_clerk; CREATE SCHEMA AUTHORIZATION names_clerk;
        SET ROLE names_clerk; CREATE TABLE by_role (n integer); RESET ROLE; CREATE TABLE plain (n integer);)"_s);
    VERIFY_RUN(runMortise({u"migrate"_s, u"--db"_s, project.database.urlAs(u"postgres"_s)}, project.path()), 0);
    QCOMPARE(placesOf(project.database, u"by_path"_s), u"app"_s);
    QCOMPARE(placesOf(project.database, u"by_role"_s), u"names_clerk"_s);
    QCOMPARE(placesOf(project.database, u"plain"_s), u"public"_s);
    QCOMPARE(placesOf(project.database, u"_mortise_migrations"_s), u"public"_s);
}

void PostgresNamesTest::refusesTwoHistoriesOfOneProject() {
    HistoryProject project(Engine::Postgres);
    project.evolve(u"tags"_s, namesModel(u"Tag"_s));
    project.database.execute(u"CREATE SCHEMA AUTHORIZATION CURRENT_USER; "
                             "CREATE TABLE _mortise_migrations AS TABLE public._mortise_migrations"_s);
    project.addRaw(u"next"_s, u"INSERT INTO tags VALUES (1);"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"each hold a history"_s);
    QCOMPARE(project.database.value(u"SELECT count(*) FROM tags"_s), u"0"_s);
    setDatabasePath(project, u"public"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    QCOMPARE(project.database.value(u"SELECT count(*) FROM tags"_s), u"1"_s);
}

void PostgresNamesTest::givesEachTenantAHistory() {
    HistoryProject project(Engine::Postgres, u"CREATE SCHEMA north; CREATE SCHEMA south"_s);
    project.evolve(u"tags"_s, namesModel(u"Tag"_s, u"label?: string"_s));
    project.evolve(u"unique"_s, namesModel(u"Tag"_s, u"label?: string // @unique"_s));
    project.addRaw(u"own"_s,
                   uR"(DROP TABLE IF EXISTS notes; CREATE TABLE notes (n integer); INSERT INTO notes VALUES (1);
        DROP INDEX CONCURRENTLY IF EXISTS notes_n; CREATE INDEX CONCURRENTLY notes_n ON notes (n);)"_s);
    VERIFY_RUN(project.run(u"migrate --confirm-destroy"_s), 0);
    for (const QString &tenant : {u"north"_s, u"south"_s}) {
        setDatabasePath(project, tenant + u", public"_s);
        VERIFY_RUN(project.run(u"migrate --confirm-destroy"_s), 0, u"A new history begins in "_s + tenant);
        VERIFY_RUN(project.run(u"check"_s), 0);
    }
    for (const QString &name : {u"tags"_s, u"uq_tags_label"_s, u"notes"_s, u"notes_n"_s, u"_mortise_migrations"_s})
        QCOMPARE(placesOf(project.database, name), u"north public south"_s);
    QCOMPARE(project.database.value(u"SELECT count(*) FROM public.notes"_s), u"1"_s);
}

void PostgresNamesTest::givesARoleWithANamespaceItsOwnHistory() {
    HistoryProject project(Engine::Postgres);
    project.evolve(u"tags"_s, namesModel(u"Tag"_s));
    sharedCluster().execute(u"CREATE ROLE names_tenant LOGIN; CREATE SCHEMA AUTHORIZATION names_tenant"_s,
                            project.database.name());
    const HistoryProject tenant(Engine::Postgres);
    tenant.addRaw(u"notes"_s, u"CREATE TABLE notes (n integer);"_s);
    VERIFY_RUN(runMortise({u"migrate"_s, u"--db"_s, project.database.urlAs(u"names_tenant"_s)}, tenant.path()), 0);
    QCOMPARE(placesOf(project.database, u"notes"_s), u"names_tenant"_s);
    QCOMPARE(placesOf(project.database, u"_mortise_migrations"_s), u"names_tenant public"_s);
}

void PostgresNamesTest::undoesAReplayThatWritesElsewhere() {
    for (const QString &sql : {u"INSERT INTO seeds VALUES (1);"_s, u"UPDATE public.seeds SET n = n + 1;"_s,
                               u"DO $$BEGIN INSERT INTO seeds VALUES (1); END$$;"_s, u"TRUNCATE seeds;"_s}) {
        HistoryProject project(Engine::Postgres, u"CREATE SCHEMA app; CREATE TABLE seeds (n integer)"_s);
        project.addRaw(u"seed"_s, sql);
        VERIFY_RUN(project.run(u"migrate --confirm-destroy"_s), 0);
        project.database.execute(u"INSERT INTO seeds VALUES (5)"_s);
        const QStringList rows = project.database.rows(u"TABLE seeds"_s);
        setDatabasePath(project, u"app, public"_s);
        VERIFY_RUN(project.run(u"migrate --confirm-destroy"_s), 3, u"would change public.seeds"_s);
        QCOMPARE(project.database.rows(u"TABLE seeds"_s), rows);
        QCOMPARE(placesOf(project.database, u"_mortise_migrations"_s), u"public"_s);
    }
}

void PostgresNamesTest::carriesOnAnEarlierProject_data() {
    QTest::addColumn<QString>("meanwhile");
    QTest::newRow("as it was") << u"SELECT"_s;
    QTest::newRow("behind the role's namespace") << u"CREATE SCHEMA AUTHORIZATION CURRENT_USER"_s;
}

void PostgresNamesTest::carriesOnAnEarlierProject() {
    QFETCH(QString, meanwhile);
    HistoryProject project(Engine::Postgres);
    loadEarlierProject(project);
    project.database.execute(meanwhile);
    VERIFY_RUN(project.run(u"check"_s), 0, u"0002_handles is pending"_s);
    VERIFY_RUN(project.run(u"migrate --confirm-destroy"_s), 0);
    QCOMPARE(project.database.value(u"SELECT handle, city FROM public.members"_s), u"ada|Turin"_s);
    QCOMPARE(placesOf(project.database, u"uq_members_email"_s), u"public"_s);
    QCOMPARE(placesOf(project.database, u"logs"_s), QString());
    VERIFY_RUN(project.run(u"plan --exit-code"_s), 0);

    project.evolve(u"tags"_s, project.read(u"schema.ts"_s) + namesModel(u"Tag"_s));
    QCOMPARE(placesOf(project.database, u"tags"_s), u"public"_s);
    VERIFY_RUN(project.run(u"check --determinism"_s), 0);
    VERIFY_RUN(project.run(u"rollback --to 1 --confirm-destroy"_s), 0);
    QCOMPARE(project.database.value(u"TABLE members"_s), u"1|ada@example.com|Turin"_s);
    QCOMPARE(project.records(), QStringList{u"0001|applied"_s});
}

void PostgresNamesTest::keepsAnEarlierProjectWithinATenant() {
    HistoryProject project(Engine::Postgres, u"CREATE SCHEMA north"_s);
    loadEarlierProject(project);
    VERIFY_RUN(project.run(u"migrate --to 2"_s), 0);
    setDatabasePath(project, u"north, public"_s);
    VERIFY_RUN(project.run(u"migrate --to 2"_s), 0);
    QCOMPARE(placesOf(project.database, u"uq_members_email"_s), u"north public"_s);

    project.database.execute(u"DROP TABLE north.logs; DROP INDEX north.idx_members_city"_s);
    VERIFY_RUN(project.run(u"migrate --confirm-destroy"_s), 0);
    QCOMPARE(project.database.value(u"SELECT count(*) FROM public.logs"_s), u"1"_s);
    QCOMPARE(placesOf(project.database, u"idx_members_city"_s), u"public"_s);
}

void PostgresNamesTest::scriptDropsNothingFurtherAlongThePath() {
    const QString objects = uR"(CREATE TABLE tags (id bigint PRIMARY KEY, label text); INSERT INTO tags VALUES (1, 'a');
        CREATE INDEX stale ON tags (label); CREATE TABLE logs (n integer); CREATE TYPE mood AS ENUM ('calm');)"_s;
    HistoryProject project(Engine::Postgres, objects +
                                                 u"CREATE UNIQUE INDEX uq_tags_label ON tags (label); "
                                                 "CREATE SCHEMA app; SET search_path = app;"_s +
                                                 objects);
    setDatabasePath(project, u"app, public"_s);
    const QString script =
        scriptFor(project, namesModel(u"Tag"_s, u"label?: string // @unique"_s), u"plan --prune --format sql"_s);
    for (int run = 0; run < 2; ++run) {
        VERIFY_RUN(project.database.runScript(script), 0);
        QCOMPARE(placesOf(project.database, u"logs"_s), u"public"_s);
        QCOMPARE(placesOf(project.database, u"stale"_s), u"public"_s);
        QCOMPARE(placesOf(project.database, u"uq_tags_label"_s), u"app public"_s);
        QCOMPARE(project.database.value(u"SELECT typnamespace::regnamespace FROM pg_type WHERE typname = 'mood'"_s),
                 u"public"_s);
    }
}

void PostgresNamesTest::scriptStopsUnderAnotherPath() {
    HistoryProject project(Engine::Postgres, uR"(CREATE SCHEMA app; CREATE SCHEMA bare; CREATE TABLE logs (n integer);
        CREATE TABLE app.tags (id bigint PRIMARY KEY); CREATE TABLE app.logs (n integer))"_s);
    setDatabasePath(project, u"app, public"_s);
    const QString drops = scriptFor(project, namesModel(u"Tag"_s), u"plan --prune --format sql"_s);
    const QString adds = scriptFor(project, namesModel(u"Tag"_s, u"label?: string"_s), u"plan --format sql"_s);
    const QStringList before = project.database.catalog();
    setDatabasePath(project, u"DEFAULT"_s);
    VERIFY_RUN(project.database.runScript(drops), 3, u"made for the namespace app"_s);
    VERIFY_RUN(project.database.runScript(u"SET search_path = public;\n"_s + drops), 3,
               u"made for the namespace app"_s);
    VERIFY_RUN(project.database.runScript(u"SET search_path = bare, app;\n"_s + adds), 3, u"no tags in bare"_s);
    QCOMPARE(project.database.catalog(), before);
    QCOMPARE(placesOf(project.database, u"logs"_s), u"app public"_s);
}

void PostgresNamesTest::scriptRunsForEachTenant() {
    HistoryProject project(Engine::Postgres, u"CREATE SCHEMA north; CREATE SCHEMA south"_s);
    const auto runEverywhere = [&](const QString &script) {
        for (const QString &path : {u"public"_s, u"north, public"_s, u"south"_s})
            VERIFY_RUN(project.database.runScript(u"SET search_path = %1;\n"_s.arg(path) + script), 0);
    };
    runEverywhere(scriptFor(project, namesModel(u"Tag"_s) + namesModel(u"Log"_s), u"plan --format sql"_s));
    QCOMPARE(placesOf(project.database, u"logs"_s), u"north public south"_s);
    runEverywhere(scriptFor(project, namesModel(u"Tag"_s) + namesModel(u"Note"_s), u"plan --prune --format sql"_s));
    QCOMPARE(placesOf(project.database, u"logs"_s), QString());
    QCOMPARE(placesOf(project.database, u"notes"_s), u"north public south"_s);
}

void PostgresNamesTest::scriptSurvivesTheNamespaceThatItMakes_data() {
    QTest::addColumn<QString>("command");
    QTest::newRow("a plan") << u"plan --format sql"_s;
    QTest::newRow("the whole schema") << u"sql"_s;
}

void PostgresNamesTest::scriptSurvivesTheNamespaceThatItMakes() {
    QFETCH(QString, command);
    HistoryProject project(Engine::Postgres);
    const QString role = roleOf(project);
    const QString script = scriptFor(
        project, namesModel(u"Order"_s, u"// @@table(%1.orders)"_s.arg(role)) + namesModel(u"Tag"_s), command);
    for (int run = 0; run < 2; ++run) {
        VERIFY_RUN(project.database.runScript(script), 0);
        QCOMPARE(placesOf(project.database, u"tags"_s), u"public"_s);
        QCOMPARE(placesOf(project.database, u"orders"_s), role);
    }
}

void PostgresNamesTest::closesTheHistoryToDefaultPrivileges() {
    sharedCluster().execute(u"CREATE ROLE names_api LOGIN; CREATE ROLE names_auditor LOGIN"_s);
    HistoryProject project(Engine::Postgres, u"ALTER DEFAULT PRIVILEGES GRANT ALL ON TABLES TO names_api; "
                                             "ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO names_auditor"_s);
    project.evolve(u"tags"_s, namesModel(u"Tag"_s));
    QCOMPARE(
        project.database.value(u"SELECT has_table_privilege('names_api', 'tags', 'DELETE'), has_table_privilege("
                               "'names_api', '_mortise_migrations', 'SELECT, INSERT, UPDATE, DELETE, TRUNCATE')"_s),
        u"t|f"_s);
    const auto checkAs = [&](const QString &role) {
        return runMortise({u"check"_s, u"--db"_s, project.database.urlAs(role)}, project.path());
    };
    VERIFY_RUN(checkAs(u"names_auditor"_s), 0);
    VERIFY_RUN(checkAs(u"names_api"_s), 1, u"grant this one access"_s);
}

void PostgresNamesTest::keepsAnUnpublishedHistoryThroughACrash() {
    postgres::LocalCluster cluster(testClusterOptions({u"wal_level=logical"_s, u"synchronous_commit=on"_s}));
    ScratchDatabase database(cluster);
    cluster.execute(u"CREATE PUBLICATION everything FOR ALL TABLES"_s, database.name());
    const HistoryProject project(Engine::Sqlite);
    project.addRaw(u"seeds"_s, u"CREATE TABLE seeds (n integer PRIMARY KEY);"_s);
    project.addRaw(u"one"_s, u"INSERT INTO seeds VALUES (1);"_s);
    project.addRaw(u"vacuum"_s, u"VACUUM seeds;"_s, u"VACUUM seeds;"_s);
    VERIFY_RUN(project.runOn(database, u"migrate"_s), 0);
    VERIFY_RUN(project.runOn(database, u"rollback"_s), 0);
    QCOMPARE(database.rows(u"SELECT tablename FROM pg_publication_tables"_s), QStringList{u"seeds"_s});

    cluster.stop(postgres::LocalCluster::Shutdown::Immediate);
    cluster.start();
    QCOMPARE(database.value(u"SELECT count(*) FROM _mortise_migrations"_s), u"0"_s);
    VERIFY_RUN(project.runOn(database, u"check"_s), 0, u"0003_vacuum is pending"_s);
    VERIFY_RUN(project.runOn(database, u"migrate"_s), 0);
    QCOMPARE(database.value(u"SELECT count(*) FROM seeds"_s), u"1"_s);
    QCOMPARE(database.value(u"SELECT count(*) FROM _mortise_migrations"_s), u"3"_s);
}

MORTISE_TEST_SUITE(PostgresNamesTest)

} // namespace mortise::test

#include "postgres_names_test.moc"

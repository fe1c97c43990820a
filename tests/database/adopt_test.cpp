#include "core/base/tr.h"
#include "tests/support/history_project.h"
#include "tests/support/suite.h"

#include <QCryptographicHash>
#include <QDirIterator>
#include <QStringEncoder>
#include <QTest>

namespace mortise::test {

class AdoptTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase_data() { addEngineRows(); }
    void buildsWhatTheOriginalsBuild_data();
    void buildsWhatTheOriginalsBuild();
    void continuesWhereTheToolStopped_data() { buildsWhatTheOriginalsBuild_data(); }
    void continuesWhereTheToolStopped();
    void keepsTheNamespaceOfAHistoryTable();
    void keepsEachFilesTransactions();
    void keepsAnIdlePragmaIdle();
    void readsTroubledHistories_data();
    void readsTroubledHistories();
    void startsFromFlywaysBaseline();
    void stopsAtWhatItCannotCarryOver();
    void readsFilesAsPeopleSaveThem();
    void replacesNothing();
};

namespace {

using AdoptedFiles = QMap<QString, QString>;

// Each needs the one before it.
constexpr QLatin1StringView firstSql("CREATE TABLE birds (id integer PRIMARY KEY);");
constexpr QLatin1StringView secondSql("ALTER TABLE birds ADD COLUMN song text;\nINSERT INTO birds VALUES (1, 'a;b');");
constexpr QLatin1StringView thirdSql("UPDATE birds SET song = song || '!';");
constexpr QLatin1StringView thirdUndoneSql("UPDATE birds SET song = 'a;b';");

constexpr QLatin1StringView flywayTable("CREATE TABLE flyway_schema_history (installed_rank integer, version text, "
                                        "description text, type text, checksum integer, success boolean); "
                                        "INSERT INTO flyway_schema_history VALUES ");
constexpr QLatin1StringView prismaTable("CREATE TABLE _prisma_migrations (migration_name text, checksum text, "
                                        "started_at integer, finished_at integer, rolled_back_at integer); "
                                        "INSERT INTO _prisma_migrations VALUES ");
constexpr QLatin1StringView
    gooseTable("CREATE TABLE goose_db_version (id integer, version_id bigint, is_applied boolean); "
               "INSERT INTO goose_db_version VALUES (1, 0, true), ");
constexpr QLatin1StringView golangTable("CREATE TABLE schema_migrations (version bigint, dirty boolean); "
                                        "INSERT INTO schema_migrations VALUES ");
constexpr QLatin1StringView drizzleTable("CREATE TABLE __drizzle_migrations (hash text, created_at bigint); "
                                         "INSERT INTO __drizzle_migrations VALUES ");

QString sha256Of(const QString &text) {
    return QString::fromLatin1(QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toHex());
}

QString brokenUpSql() {
    return QString(secondSql).replace(u";\n"_s, u"--> statement-breakpoint\n"_s);
}

AdoptedFiles birdFiles(const QString &tool) {
    const auto halves = [](const QString &up, const QString &down, const QStringList &names) {
        return AdoptedFiles{{names[0], up + firstSql},
                            {names[1], up + secondSql + down},
                            {names[2], up + thirdSql + down + thirdUndoneSql}};
    };
    const auto plain = [](const QStringList &names) {
        AdoptedFiles files{{names[0], firstSql}, {names[1], secondSql}, {names[2], thirdSql}};
        if (names.size() > 3)
            files.insert(names[3], thirdUndoneSql);
        return files;
    };
    if (tool == u"Prisma")
        return plain({u"0_init/migration.sql"_s, u"20240102_song/migration.sql"_s, u"20240103_loud/migration.sql"_s});
    if (tool == u"Flyway")
        return plain({u"z/V1.2__init.sql"_s, u"V1_10__song.sql"_s, u"a/V02__loud.sql"_s, u"U2.0__loud.sql"_s});
    if (tool == u"golang-migrate")
        return plain({u"0_init.up.sql"_s, u"9_song.up.sql"_s, u"10_loud.up.sql"_s, u"10_quiet.down.sql"_s});
    if (tool == u"Diesel")
        return plain({u"00000000000000_init/up.sql"_s, u"2024-01-02-000000_song/up.sql"_s,
                      u"20240103000000_loud/up.sql"_s, u"20240103000000_loud/down.sql"_s});
    if (tool == u"goose")
        return halves(u"-- +goose Up\n"_s, u"\n-- +goose down\n"_s,
                      {u"1_init.sql"_s, u"9_song.sql"_s, u"10_loud.sql"_s});
    if (tool == u"dbmate")
        return halves(u"-- migrate:up\n"_s, u"\n-- migrate:down\n"_s,
                      {u"01_init.sql"_s, u"02_song.sql"_s, u"03_loud.sql"_s});
    if (tool == u"drizzle-kit 1")
        return {{u"20240101000000_init/migration.sql"_s, firstSql},
                {u"20240102000000_song/migration.sql"_s, brokenUpSql()},
                {u"20240103000000_loud/migration.sql"_s, thirdSql}};
    return {{u"0000_init.sql"_s, firstSql},
            {u"0001_song.sql"_s, brokenUpSql()},
            {u"0001_loud.sql"_s, thirdSql},
            {u"0001_dropped.sql"_s, u"DROP TABLE birds;"_s},
            {u"meta/_journal.json"_s, uR"({"entries": [{"when": 1700000000001, "tag": "0000_init"},
                {"when": 1700000000002, "tag": "0001_song"}, {"when": 1700000000003, "tag": "0001_loud"}]})"_s}};
}

void writeAdopted(const HistoryProject &project, const AdoptedFiles &files, const QString &folder = u"old/"_s) {
    for (auto file = files.cbegin(); file != files.cend(); ++file) {
        QDir().mkpath(QFileInfo(project.path(folder + file.key())).path());
        project.write(folder + file.key(), *file);
    }
}

AdoptedFiles filesIn(const QString &folder) {
    AdoptedFiles files;
    for (QDirIterator each(folder, QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
        QFile file(each.next());
        if (file.open(QIODevice::ReadOnly))
            files.insert(QDir(folder).relativeFilePath(file.fileName()), QString::fromUtf8(file.readAll()));
    }
    return files;
}

} // namespace

void AdoptTest::buildsWhatTheOriginalsBuild_data() {
    QTest::addColumn<QString>("history"); // after the first two
    QTest::addColumn<bool>("hasWayBack");
    QTest::newRow("Prisma")
        << QString(prismaTable + u"('0_init', '%1', 1, 1, NULL), ('20240102_song', '', 2, NULL, 2), "
                                 "('20240102_song', '%2', 3, 3, NULL)"_s.arg(sha256Of(firstSql), sha256Of(secondSql)))
        << false;
    QTest::newRow("drizzle-kit") << QString(drizzleTable + u"('%1', 1700000000001), ('%2', 1700000000002)"_s.arg(
                                                               sha256Of(firstSql), sha256Of(brokenUpSql())))
                                 << false;
    QTest::newRow("drizzle-kit 1") << QString(drizzleTable + u"('%1', 1704067200000), ('%2', 1704153600123)"_s.arg(
                                                                 sha256Of(firstSql), sha256Of(brokenUpSql())))
                                   << false;
    // The checksums are zlib's CRC-32 of the lines.
    QTest::newRow("Flyway") << QString(
                                   flywayTable +
                                   u"(1, '1.2', '', 'SQL', 618775646, true), (2, '1.10', '', 'SQL', 1226416126, true), "
                                   "(3, '02', '', 'SQL', 1, true), (4, '02', '', 'UNDO_SQL', 1, true)"_s)
                            << true;
    QTest::newRow("golang-migrate") << QString(golangTable + u"(9, false)"_s) << true;
    QTest::newRow("goose") << QString(gooseTable + u"(2, 1, true), (3, 9, true), (4, 10, true), (5, 10, false)"_s)
                           << true;
    QTest::newRow("dbmate")
        << u"CREATE TABLE schema_migrations (version text); INSERT INTO schema_migrations VALUES ('02'), ('01')"_s
        << true;
    QTest::newRow("Diesel") << u"CREATE TABLE __diesel_schema_migrations (version text, run_on integer); INSERT INTO "
                               "__diesel_schema_migrations VALUES ('00000000000000', 1), ('20240102000000', 1)"_s
                            << true;
}

void AdoptTest::buildsWhatTheOriginalsBuild() {
    QFETCH_GLOBAL(Engine, engine);
    QFETCH(bool, hasWayBack);
    const QString tool = QString::fromUtf8(QTest::currentDataTag());
    HistoryProject project(engine);
    writeAdopted(project, birdFiles(tool), u"migrations/"_s);
    VERIFY_RUN(project.run(u"adopt migrations"_s), 0, tool.section(u' ', 0, 0));
    QCOMPARE(filesIn(project.path(u"migrations"_s)), birdFiles(tool));
    VERIFY_RUN(project.run(u"lock verify"_s), 0);
    VERIFY_RUN(project.run(u"migrate"_s), 0);

    ScratchDatabase expected(engine, firstSql + secondSql + thirdSql);
    const QString birds = u"SELECT * FROM birds"_s;
    QCOMPARE(catalogBesideHistory(project.database), expected.catalog());
    QCOMPARE(project.database.rows(birds), expected.rows(birds));
    if (hasWayBack) {
        VERIFY_RUN(project.run(u"rollback"_s), 0);
        expected.execute(thirdUndoneSql);
    }
    VERIFY_RUN(project.run(u"rollback"_s), 3, u"cannot be undone"_s);
    QCOMPARE(project.database.rows(birds), expected.rows(birds));
}

void AdoptTest::continuesWhereTheToolStopped() {
    QFETCH_GLOBAL(Engine, engine);
    QFETCH(QString, history);
    HistoryProject project(engine, firstSql + secondSql + history);
    writeAdopted(project, birdFiles(QString::fromUtf8(QTest::currentDataTag())));
    const QStringList catalog = project.database.catalog();
    const ProgramResult adopted = project.run(u"adopt old"_s);
    VERIFY_RUN(adopted, 0, u"mortise migrate --baseline --to 0002"_s);
    QVERIFY2(!adopted.err.contains(u"this database") && !adopted.err.contains(u"no file"), qPrintable(adopted.err));
    QCOMPARE(project.database.catalog(), catalog);

    VERIFY_RUN(project.run(u"migrate --baseline --to 0002"_s), 0);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    QCOMPARE(project.database.value(u"SELECT song FROM birds"_s), u"a;b!");
    const QString table = history.section(u' ', 2, 2);
    project.write(u"schema.ts"_s, u"export interface Nest {\n  id: number\n}\n"_s);
    const ProgramResult pruning = project.run(u"plan --prune"_s);
    VERIFY_RUN(pruning, 0, u"birds"_s);
    QVERIFY2(!pruning.out.contains(table), qPrintable(pruning.out));
    project.database.execute(u"DROP TABLE "_s + table);
    VERIFY_RUN(project.run(u"check"_s), 0);
}

void AdoptTest::keepsTheNamespaceOfAHistoryTable() {
    QFETCH_GLOBAL(Engine, engine);
    if (engine != Engine::Postgres)
        QSKIP("Only PostgreSQL has them.");
    const HistoryProject project(engine, firstSql);
    VERIFY_RUN(project.run(u"import --all --out schema.ts"_s), 0);
    ScratchDatabase used(
        engine,
        firstSql +
            u"CREATE SCHEMA drizzle; CREATE TABLE drizzle.__drizzle_migrations (id serial, hash text, created_at bigint)"_s);
    writeAdopted(project, birdFiles(u"drizzle-kit"_s));
    VERIFY_RUN(project.runOn(used, u"adopt old"_s), 0);
    VERIFY_RUN(project.runOn(used, u"plan --prune --exit-code"_s), 0);
}

void AdoptTest::keepsEachFilesTransactions() {
    QFETCH_GLOBAL(Engine, engine);
    const QString failing = u"INSERT INTO t VALUES (1);\nINSERT INTO t VALUES (1);\n"_s;
    const QString goose = u"-- +goose Up\n"_s;
    // With the number of rows that stay when the second statement fails.
    const QList<std::pair<AdoptedFiles, int>> cases{
        {{{u"1_a.sql"_s, goose + failing}}, 0},
        {{{u"1_a.sql"_s, goose + failing + u"-- +goose Down\n-- +goose NO TRANSACTION"_s}}, 1},
        {{{u"1_a.sql"_s, goose + u"BEGIN;\n"_s + failing}}, 0},
        {{{u"1_a.sql"_s, goose + u"COMMIT;\n"_s + failing + u"BEGIN;"_s}}, 1},
        {{{u"1_a.sql"_s, goose + u"-- +goose StatementBegin\nSELECT 1 -- one;\n-- +goose StatementEnd\n"_s + failing}},
         0},
        {{{u"1_a.sql"_s, u"-- migrate:up transaction:false\n"_s + failing}}, 1},
        {{{u"1_a.sql"_s, u"-- migrate:up\n"_s + failing + u"-- migrate:down transaction:false\n"_s}}, 0},
        {{{u"1_a/up.sql"_s, failing}, {u"1_a/metadata.toml"_s, u"run_in_transaction = false # why\n"_s}}, 1},
        {{{u"V1__a.sql"_s, failing}, {u"V1__a.sql.conf"_s, u"executeInTransaction=false\n"_s}}, 1},
    };
    for (const auto &[files, kept] : cases) {
        HistoryProject project(engine, u"CREATE TABLE t (n integer PRIMARY KEY)"_s);
        writeAdopted(project, files);
        VERIFY_RUN(project.run(u"adopt old"_s), 0);
        VERIFY_RUN(project.run(u"migrate"_s), 1, u"up.sql failed"_s);
        QVERIFY2(project.database.value(u"SELECT count(*) FROM t"_s).toInt() == kept, qPrintable(files.last()));
    }
}

void AdoptTest::keepsAnIdlePragmaIdle() {
    QFETCH_GLOBAL(Engine, engine);
    if (engine != Engine::Sqlite)
        QSKIP("Only SQLite has them.");
    const QString setup = u"CREATE TABLE p (id integer PRIMARY KEY); CREATE TABLE c (p REFERENCES p ON DELETE CASCADE);"
                          "INSERT INTO p VALUES (1); INSERT INTO c VALUES (1);"_s;
    const QString sql = u"PRAGMA foreign_keys=ON;--> statement-breakpoint\nDROP TABLE p;"_s;
    HistoryProject project(engine, setup);
    writeAdopted(project, {{u"20240101000000_a/migration.sql"_s, sql}});
    VERIFY_RUN(project.run(u"adopt old"_s), 0, u"PRAGMA foreign_keys"_s);
    VERIFY_RUN(project.run(u"migrate --confirm-destroy"_s), 0);
    ScratchDatabase expected(engine, setup + u"BEGIN; %1 COMMIT;"_s.arg(sql));
    QCOMPARE(expected.rows(u"SELECT * FROM c"_s), QStringList{u"1"_s});
    QCOMPARE(project.database.rows(u"SELECT * FROM c"_s), QStringList{u"1"_s});
}

void AdoptTest::readsTroubledHistories_data() {
    QTest::addColumn<QString>("tool");
    QTest::addColumn<QString>("history");
    QTest::addColumn<QString>("said");
    QTest::addColumn<QString>("baseline");
    const auto add = [](const char *name, const char *tool, const QString &history, const char *said,
                        const char *baseline) {
        QTest::newRow(name) << QString::fromUtf8(tool) << history << QString::fromUtf8(said)
                            << QString::fromUtf8(baseline);
    };
    add("dirty", "golang-migrate", golangTable + u"(9, true)"_s, "9_song.up.sql failed", "0001");
    add("ahead", "golang-migrate", golangTable + u"(11, false)"_s, "11, for which the folder has no file", "0003");
    add("failed", "Prisma", prismaTable + u"('0_init', '', 1, NULL, NULL)"_s, "0_init/migration.sql failed", "");
    add("edited", "Prisma", prismaTable + u"('0_init', 'abc', 1, 1, NULL)"_s, "was edited", "0001");
    add("gap", "goose", gooseTable + u"(2, 1, true), (3, 10, true)"_s, "9_song.sql has not run", "");
    add("out of order", "goose", gooseTable + u"(2, 9, true), (3, 1, true)"_s, "1_init.sql ran after", "0002");
    add("skipped", "drizzle-kit", drizzleTable + u"('', 1700000000001), ('', 1700000000003)"_s,
        "0001_song.sql has not run", "");
    add("baselined", "Flyway", flywayTable + u"(1, '1.11', '', 'BASELINE', NULL, true)"_s, "2 of 3", "0002");
    add("renamed", "Flyway",
        QString(flywayTable + u"(1, '1.2', '', 'SQL', 5, true)"_s).replace(u"flyway_schema"_s, u"own"_s),
        "ignores own_history", "0001");
    add("none", "dbmate", firstSql, "no history table", "");
}

void AdoptTest::readsTroubledHistories() {
    QFETCH_GLOBAL(Engine, engine);
    QFETCH(QString, tool);
    QFETCH(QString, history);
    QFETCH(QString, said);
    QFETCH(QString, baseline);
    const HistoryProject project(engine, history);
    writeAdopted(project, birdFiles(tool));
    const ProgramResult result = project.run(u"adopt old"_s);
    VERIFY_RUN(result, 0, said);
    QCOMPARE(result.out.section(u"--baseline --to "_s, 1).left(4), baseline);
}

void AdoptTest::startsFromFlywaysBaseline() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    writeAdopted(project, birdFiles(u"Flyway"_s));
    writeAdopted(project, {{u"B1.10__all.sql"_s, firstSql + secondSql},
                           {u"R__a_view.sql"_s, u"CREATE VIEW songs AS SELECT song FROM birds;"_s}});
    VERIFY_RUN(project.run(u"adopt old"_s), 0, u"R__a_view.sql is repeatable"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    QCOMPARE(project.database.value(u"SELECT song FROM songs"_s), u"a;b!");

    ScratchDatabase older(engine, flywayTable + u"(1, '1.2', '', 'SQL', 1, true)"_s);
    VERIFY_RUN(project.runOn(older, u"adopt old --dry-run"_s), 0, u"No baseline fits"_s);
    older.execute(
        u"INSERT INTO flyway_schema_history VALUES (2, '1.10', '', 'SQL', 1, true), (3, '2', '', 'SQL', NULL, true), "
        "(4, NULL, 'a view', 'SQL', 1, true)"_s);
    VERIFY_RUN(project.runOn(older, u"adopt old --dry-run"_s), 0, u"--baseline --to 0002"_s);
}

void AdoptTest::stopsAtWhatItCannotCarryOver() {
    QFETCH_GLOBAL(Engine, engine);
    const QString flyway = u"CREATE TABLE t AS SELECT '${who}' AS a; -- ${who}"_s;
    const QString goose = u"-- +goose Up\n-- +goose ENVSUB ON\nCREATE TABLE t AS SELECT '${who:-x}' AS a;"_s;
    for (const AdoptedFiles &files : {AdoptedFiles{{u"V1__a.sql"_s, flyway}}, AdoptedFiles{{u"1_a.sql"_s, goose}}}) {
        HistoryProject project(engine);
        writeAdopted(project, files);
        VERIFY_RUN(project.run(u"adopt old --dir bare/m"_s), 0, u"needs a value for who"_s);
        VERIFY_RUN(project.run(u"migrate --dir bare/m"_s), 3);
        VERIFY_RUN(project.run(u"adopt old --placeholder who=me"_s), 0);
        VERIFY_RUN(project.run(u"migrate"_s), 0);
        QCOMPARE(project.database.value(u"SELECT a FROM t"_s), u"me");
    }

    HistoryProject project(engine);
    writeAdopted(project,
                 {{u"resources/db/V1__a.sql"_s, firstSql},
                  {u"java/db/V2__Seed.java"_s, {}},
                  {u"resources/db/afterMigrate.sql"_s, thirdSql},
                  {u"resources/db/V3_slip.sql"_s, thirdSql}},
                 u"src/main/"_s);
    const ProgramResult result = project.run(u"adopt src/main/resources/db"_s);
    for (const QString &file : {u"V2__Seed.java is a program"_s, u"afterMigrate.sql"_s, u"V3_slip.sql"_s})
        VERIFY_RUN(result, 0, file);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"0002_seed.up.sql"_s);
    project.edit(u"migrations/0002_seed.up.sql"_s, u"\nROLLBACK;"_s, u'\n' + secondSql);
    VERIFY_RUN(project.run(u"lock repair"_s), 0);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    QCOMPARE(project.database.value(u"SELECT song FROM birds"_s), u"a;b");
}

void AdoptTest::readsFilesAsPeopleSaveThem() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    QVERIFY(QDir().mkpath(project.path(u"old"_s)));
    const AdoptedFiles files = birdFiles(u"goose"_s);
    const auto save = [&](const QString &name, const QString &lineEnd, QStringConverter::Encoding encoding) {
        QFile file(project.path(u"old/"_s + name));
        QStringEncoder encoder(encoding, QStringConverter::Flag::WriteBom);
        return file.open(QIODevice::WriteOnly) && file.write(encoder.encode(files[name].replace(u'\n', lineEnd))) > 0;
    };
    QVERIFY(save(u"1_init.sql"_s, u"\r\n"_s, QStringConverter::Utf16LE));
    VERIFY_RUN(project.run(u"adopt old --dry-run"_s), 0, u"goose"_s);
    QVERIFY(save(u"9_song.sql"_s, u"\r"_s, QStringConverter::Utf8));
    QVERIFY(save(u"10_loud.sql"_s, u" \t\r\n"_s, QStringConverter::Utf8));
    VERIFY_RUN(project.run(u"adopt old"_s), 0);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    QCOMPARE(project.database.value(u"SELECT song FROM birds"_s), u"a;b!");
}

void AdoptTest::replacesNothing() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    writeAdopted(project, birdFiles(u"dbmate"_s));
    writeAdopted(project, {{u"V1__a.sql"_s, firstSql}, {u"V1.0__b.sql"_s, firstSql}}, u"twice/"_s);
    project.addRaw(u"own"_s, firstSql);
    const AdoptedFiles before = filesIn(project.path());
    VERIFY_RUN(project.run(u"adopt old"_s), 3, u"no empty folder"_s);
    VERIFY_RUN(project.run(u"adopt old --dir beside"_s), 3, u"mortise.lock exists"_s);
    VERIFY_RUN(project.run(u"adopt old --dir old/new"_s), 3, u"must stay as it is"_s);
    VERIFY_RUN(project.run(u"adopt old --dir mortise.lock/a/b"_s), 1);
    VERIFY_RUN(project.run(u"adopt twice --dir a/b"_s), 1, u"same version"_s);
    VERIFY_RUN(project.run(u"adopt migrations"_s), 1, u"Mortise's already"_s);
    VERIFY_RUN(project.run(u"adopt old --dry-run"_s), 0);
    QCOMPARE(filesIn(project.path()), before);
}

MORTISE_TEST_SUITE(AdoptTest)

} // namespace mortise::test

#include "adopt_test.moc"

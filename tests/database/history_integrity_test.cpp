#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "tests/support/history_project.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QProcess>
#include <QTest>

namespace mortise::test {

class HistoryIntegrityTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase_data() { addEngineRows(); }
    void namesAnEditedMissingOrReorderedFile();
    void stopsAtAMigrationFromABranch();
    void repairsTheLockFileWithoutHidingAnEdit();
    void heedsGit();
    void reportsDriftUntilItIsAccepted();
    void replaysTheHistory();
    void takesAnotherToolsNamesForAMatch();
    void squashesRawSql();
    void squashesPlansIntoADirectBuild();
    void readsFormatOne();
};

namespace {

const QString secondUp = u"migrations/0002_b.up.sql"_s;

void addTables(const HistoryProject &project, const QString &letters) {
    for (const QChar letter : letters)
        project.addRaw(letter, u"CREATE TABLE %1 (n integer);"_s.arg(letter), u"DROP TABLE %1;"_s.arg(letter));
}

void moveMigration(const HistoryProject &project, const QString &from, const QString &to) {
    for (const QString &suffix : {u".up.sql"_s, u".down.sql"_s})
        QVERIFY(QFile::rename(project.path(from + suffix), project.path(to + suffix)));
}

} // namespace

void HistoryIntegrityTest::namesAnEditedMissingOrReorderedFile() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    addTables(project, u"abcd"_s);
    VERIFY_RUN(project.run(u"migrate --to 3"_s), 0);
    const QString original = project.read(secondUp);

    project.write(secondUp, QChar(0xFEFF) + QString(original).replace(u'\n', u"\r\n"_s));
    VERIFY_RUN(project.run(u"check"_s), 0);
    project.edit(secondUp, u"(n "_s, u"(m "_s);
    const ProgramResult edited = project.run(u"migrate --force"_s);
    VERIFY_RUN(edited, 3, u"0002_b.up.sql was edited"_s);
    QVERIFY(!edited.err.contains(u"0003"));
    VERIFY_RUN(project.run(u"rollback --force --confirm-destroy"_s), 3, u"0002_b.up.sql"_s);
    VERIFY_RUN(project.run(u"status --format json"_s), 3, u"\"tampered\""_s);
    project.write(secondUp, original);

    moveMigration(project, u"migrations/0002_b"_s, u"aside"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"0002_b.up.sql was applied, but the file is missing"_s);
    moveMigration(project, u"migrations/0003_c"_s, u"migrations/0002_c"_s);
    moveMigration(project, u"aside"_s, u"migrations/0003_b"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"0002_c.up.sql"_s);
    moveMigration(project, u"migrations/0002_c"_s, u"migrations/0003_c"_s);
    moveMigration(project, u"migrations/0003_b"_s, u"migrations/0002_b"_s);
    VERIFY_RUN(project.run(u"status"_s), 0, u"1 migration is pending"_s);

    project.database.execute(u"UPDATE _mortise_migrations SET checksum = 'x' WHERE revision = '0003'"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"chain breaks at 0003_c.up.sql"_s);
    QCOMPARE(project.records().size(), 3);
}

void HistoryIntegrityTest::stopsAtAMigrationFromABranch() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.write(u"migrations/0001_a.up.sql"_s, u"CREATE TABLE a (n integer);"_s);
    project.write(u"migrations/0003_c.up.sql"_s, u"CREATE TABLE c (n integer);"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    project.write(secondUp, u"CREATE TABLE b (n integer);"_s);
    for (const QString &command : {u"migrate"_s, u"status"_s, u"check"_s}) {
        const ProgramResult result = project.run(command);
        VERIFY_RUN(result, 3, u"0002_b.up.sql is not applied, but the later 0003_c is"_s);
        QVERIFY(!result.out.contains(u"up to date"));
    }
    QVERIFY(QFile::rename(project.path(secondUp), project.path(u"migrations/0003_b.up.sql"_s)));
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"have the same revision"_s);
    QVERIFY(QFile::rename(project.path(u"migrations/0003_b.up.sql"_s), project.path(u"migrations/0004_b.sql"_s)));
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"0004_b.sql would never run"_s);
    QVERIFY(QFile::rename(project.path(u"migrations/0004_b.sql"_s), project.path(u"migrations/0004_b.up.sql"_s)));
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    QCOMPARE(project.records().size(), 3);
}

void HistoryIntegrityTest::repairsTheLockFileWithoutHidingAnEdit() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    addTables(project, u"abc"_s);
    VERIFY_RUN(project.run(u"migrate --to 2"_s), 0);
    project.edit(u"migrations/0003_c.up.sql"_s, u"(n "_s, u"(m "_s);
    VERIFY_RUN(project.run(u"lock verify"_s), 3, u"0003_c.up.sql has changed"_s);
    VERIFY_RUN(project.run(u"migrate --to 2"_s), 0, u"1 migration is pending"_s);
    VERIFY_RUN(project.run(u"lock status"_s), 0, u"changed"_s);
    VERIFY_RUN(project.run(u"lock repair"_s), 0);
    VERIFY_RUN(project.run(u"lock verify"_s), 0);

    const QString lock = project.read(u"mortise.lock"_s);
    project.edit(secondUp, u"(n "_s, u"(m "_s);
    VERIFY_RUN(project.run(u"lock repair --force"_s), 3, u"0002_b.up.sql"_s);
    VERIFY_RUN(runMortise({u"lock"_s, u"repair"_s}, project.path()), 3, u"0002_b.up.sql"_s);
    QCOMPARE(project.read(u"mortise.lock"_s), lock);
    VERIFY_RUN(runMortise({u"new"_s, u"more"_s, u"--empty"_s}, project.path()), 0);
    VERIFY_RUN(project.run(u"lock verify"_s), 3, u"0002_b.up.sql has changed"_s);

    project.edit(secondUp, u"(m "_s, u"(n "_s);
    project.write(u"mortise.lock"_s, u"<<<<<<< HEAD\n"_s + lock);
    VERIFY_RUN(project.run(u"check"_s), 3, u"merge"_s);
    VERIFY_RUN(project.run(u"lock repair"_s), 0);
    VERIFY_RUN(project.run(u"check"_s), 0);
}

void HistoryIntegrityTest::heedsGit() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    const auto git = [&](const QString &arguments) {
        return QProcess::execute(u"git"_s, QStringList{u"-C"_s, project.path()} + arguments.split(u' '));
    };
    addTables(project, u"ab"_s);
    QCOMPARE(git(u"-c init.defaultBranch=main init -q"_s), 0);
    QCOMPARE(git(u"add ."_s), 0);
    QCOMPARE(git(u"-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm start"_s),
             0);
    addTables(project, u"c"_s);
    project.write(u"schema.ts"_s, u"interface A { id: number }"_s);

    project.write(secondUp, project.read(secondUp).replace(u'\n', u"\r\n"_s));
    const ProgramResult warned = project.run(u"migrate --to 1"_s);
    VERIFY_RUN(warned, 0, u"0003_c.up.sql is not committed"_s);
    VERIFY_RUN(warned, 0, u"schema.ts has uncommitted changes"_s);
    project.edit(secondUp, u"(n "_s, u"(m "_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"0002_b.up.sql"_s);
    QCOMPARE(project.records().size(), 1);
    VERIFY_RUN(project.run(u"migrate --force"_s), 0);
}

void HistoryIntegrityTest::reportsDriftUntilItIsAccepted() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    addTables(project, u"ab"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    project.database.execute(u"INSERT INTO a VALUES (1); ANALYZE"_s);
    VERIFY_RUN(project.run(u"check"_s), 0);

    project.database.execute(u"ALTER TABLE a ADD COLUMN stray text; CREATE INDEX hotfix ON a (n); DROP TABLE b"_s);
    VERIFY_RUN(project.run(u"check"_s), 3, u"Found 3 problems"_s);
    project.addRaw(u"fix"_s, u"CREATE INDEX IF NOT EXISTS hotfix ON a (n);"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0, u"table b is missing"_s);
    const ProgramResult after = project.run(u"check"_s);
    VERIFY_RUN(after, 3, u"column a.stray is extra"_s);
    VERIFY_RUN(after, 3, u"Found 2 problems"_s);

    project.write(u"mortise.json"_s, u"{\"format\": 1, \"ignore\": [\"a.str*\"]}"_s);
    VERIFY_RUN(project.run(u"check"_s), 3, u"Found 1 problem"_s);
    VERIFY_RUN(project.run(u"check --accept-drift"_s), 0, u"table b is missing"_s);
    VERIFY_RUN(project.run(u"check"_s), 0);
}

void HistoryIntegrityTest::replaysTheHistory() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    addTables(project, u"a"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    VERIFY_RUN(project.run(u"check --determinism"_s), 0, u"Replayed 1 migration"_s);

    // What this one does depends on what was there, and the one after it needs a table that no migration makes.
    project.database.execute(u"CREATE TABLE b (other text); CREATE TABLE outside (n integer)"_s);
    project.addRaw(u"depends"_s, u"CREATE TABLE IF NOT EXISTS b (n integer);"_s);
    project.addRaw(u"needs"_s, u"INSERT INTO outside VALUES (1);"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    const QStringList catalog = project.database.catalog();
    const ProgramResult result = project.run(u"check --determinism"_s);
    VERIFY_RUN(result, 3, u"0002_depends.up.sql does not replay to the schema that was recorded: column b.other"_s);
    VERIFY_RUN(result, 3, u"0003_needs.up.sql fails when the history is replayed"_s);
    QCOMPARE(project.database.catalog(), catalog);
}

void HistoryIntegrityTest::takesAnotherToolsNamesForAMatch() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine, u"CREATE TABLE a (n integer, m integer); CREATE INDEX theirs ON a (n)"_s);
    project.addRaw(u"start"_s, u"CREATE TABLE a (n integer, m integer); CREATE INDEX ours ON a (n);"
                               "CREATE INDEX absent ON a (m);"_s);
    VERIFY_RUN(project.run(u"migrate --baseline"_s), 0);
    const ProgramResult result = project.run(u"check --determinism"_s);
    VERIFY_RUN(result, 3, u"index a.absent is extra"_s);
    VERIFY_RUN(result, 3, u"Found 1 problem"_s);
}

void HistoryIntegrityTest::squashesRawSql() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    ScratchDatabase partial(engine);
    ScratchDatabase dormant(engine);
    ScratchDatabase fresh(engine);
    addTables(project, u"a"_s);
    project.addRaw(u"row"_s, u"INSERT INTO a VALUES (7) -- with no semicolon;"_s);
    addTables(project, u"cd"_s);
    VERIFY_RUN(project.runOn(partial, u"migrate --to 1"_s), 0);
    VERIFY_RUN(project.runOn(dormant, u"migrate"_s), 0);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    VERIFY_RUN(project.runOn(partial, u"squash"_s), 3, u"only some"_s);

    VERIFY_RUN(project.run(u"squash --to 3"_s), 0);
    QCOMPARE(QDir(project.path(u"migrations"_s)).entryList({u"*.up.sql"_s}),
             QStringList({u"0003_squashed.up.sql"_s, u"0004_d.up.sql"_s}));
    VERIFY_RUN(project.run(u"check"_s), 0);
    VERIFY_RUN(project.runOn(partial, u"migrate"_s), 3, u"0002 is not applied"_s);
    project.edit(u"migrations/0003_squashed.up.sql"_s, u"(7)"_s, u"(8)"_s);
    VERIFY_RUN(project.run(u"lock repair"_s), 3, u"0003_squashed.up.sql was edited"_s);
    project.edit(u"migrations/0003_squashed.up.sql"_s, u"(8)"_s, u"(7)"_s);
    addTables(project, u"e"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    QCOMPARE(project.records(), QStringList({u"0003|applied"_s, u"0004|applied"_s, u"0005|applied"_s}));

    // A squash of a squash suits those that have the first squash, the originals, or nothing.
    VERIFY_RUN(project.run(u"squash again --to 4"_s), 0);
    for (ScratchDatabase *database : {&project.database, &dormant, &fresh}) {
        VERIFY_RUN(project.runOn(*database, u"migrate"_s), 0);
        VERIFY_RUN(project.runOn(*database, u"check"_s), 0);
        QCOMPARE(database->catalog(), project.database.catalog());
        QCOMPARE(database->value(u"SELECT n FROM a"_s), u"7"_s);
    }
    VERIFY_RUN(project.run(u"rollback --to 0 --confirm-destroy"_s), 0);
    QCOMPARE(catalogBesideHistory(project.database), QStringList());
}

void HistoryIntegrityTest::squashesPlansIntoADirectBuild() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.evolve(u"first"_s, u"interface Item {\n id: number\n gone?: string\n}"_s);
    project.evolve(u"second"_s, u"interface Item {\n id: number\n name: string // @backfill('x') @unique\n}"_s,
                   {u"--prune"_s});
    VERIFY_RUN(project.run(u"squash"_s), 0);
    QVERIFY(!project.read(u"migrations/0002_squashed.up.sql"_s).contains(u"gone"));
    VERIFY_RUN(project.run(u"check --determinism"_s), 0);
    ScratchDatabase fresh(engine);
    VERIFY_RUN(project.runOn(fresh, u"migrate"_s), 0);
    QCOMPARE(fresh.catalog(), project.database.catalog());
}

// These files stand for what users have stored. They never change.
void HistoryIntegrityTest::readsFormatOne() {
    QFETCH_GLOBAL(Engine, engine);
    const QDir fixture(sourcePath(engine == Engine::Postgres ? u"tests/fixtures/history-1/postgres"_s
                                                             : u"tests/fixtures/history-1/sqlite"_s));
    HistoryProject project(engine);
    QStringList files{u"mortise.lock"_s, u"database.sql"_s};
    for (const QString &file : QDir(fixture.filePath(u"migrations"_s)).entryList(QDir::Files))
        files << u"migrations/"_s + file;
    for (const QString &file : files)
        project.write(file, readTextFile(fixture.filePath(file)).text);
    project.database.execute(project.read(u"database.sql"_s));

    const ProgramResult checked = project.run(u"check"_s);
    VERIFY_RUN(checked, 0, u"0002_slugs is pending"_s);
    QVERIFY(!checked.out.contains(u"not looked for"));
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    QCOMPARE(project.database.value(u"SELECT slug FROM notes"_s), u"KEPT"_s);
    VERIFY_RUN(project.run(u"rollback --to 0 --confirm-destroy"_s), 0);

    project.database.execute(
        u"INSERT INTO _mortise_migrations (format, revision, name, checksum, file_checksum, state, "
        "steps_done, applied_by, applied_at, duration_ms, baseline) "
        "VALUES (2, '1', '', '', '', '', 0, '', '', 0, 0)"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"newer than this Mortise"_s);
}

MORTISE_TEST_SUITE(HistoryIntegrityTest)

} // namespace mortise::test

#include "history_integrity_test.moc"

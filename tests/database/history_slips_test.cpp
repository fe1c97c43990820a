#include "core/base/tr.h"
#include "tests/support/history_project.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QTest>

namespace mortise::test {

/// A slip in a file or on the command line must not pass for a success.
class HistorySlipsTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase_data() { addEngineRows(); }
    void refusesAFolderThatIsNotThere();
    void missesAFileThatOnlyTheLockFileLists();
    void keepsAnotherFoldersLockFile();
    void saysWhatTheLockFileForgets();
    void blamesOnlyTheUnreadableFile();
    void refusesAnEmptyDownFile();
    void saysWhatARollbackLeft();
    void readsMarksAsPeopleTypeThem();
    void namesTheLineOfAFailedStep();
    void warnsOfAnIsolationLevel();
    void warnsOfAnApplyBesideTheHistory();
    void refusesOptionsThatExcludeEachOther();
    void importsIntoANewFolder();
};

namespace {

void addTableMigration(const HistoryProject &project, const QString &table) {
    project.addRaw(table, u"CREATE TABLE %1 (n integer);"_s.arg(table), u"DROP TABLE %1;"_s.arg(table));
}

} // namespace

void HistorySlipsTest::refusesAFolderThatIsNotThere() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    for (const QString &command : {u"migrate"_s, u"status"_s, u"check"_s, u"lock verify"_s, u"lock status"_s})
        VERIFY_RUN(project.run(command + u" --dir typo"_s), 1, u"The folder typo does not exist"_s);
    VERIFY_RUN(project.run(u"new first --empty --dir db/new"_s), 0);
    VERIFY_RUN(project.run(u"check --dir db/new"_s), 0, u"is empty, so drift was not looked for"_s);
}

void HistorySlipsTest::missesAFileThatOnlyTheLockFileLists() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    addTableMigration(project, u"a"_s);
    addTableMigration(project, u"b"_s);
    for (const QString &file : {u"migrations/0002_b.up.sql"_s, u"migrations/0002_b.down.sql"_s})
        QVERIFY(QFile::remove(project.path(file)));
    for (const QString &command : {u"migrate"_s, u"status"_s})
        VERIFY_RUN(project.run(command), 3, u"0002_b.up.sql is listed in mortise.lock, but is missing"_s);
    QCOMPARE(project.records(), QStringList());
    VERIFY_RUN(project.run(u"lock repair"_s), 0);
    VERIFY_RUN(project.run(u"migrate"_s), 0, u"Applied 0001_a"_s);
}

void HistorySlipsTest::keepsAnotherFoldersLockFile() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    VERIFY_RUN(project.run(u"new first --empty --dir db/one"_s), 0);
    VERIFY_RUN(project.run(u"new first --empty --dir db/two"_s), 3, u"the folder one beside it"_s);
    VERIFY_RUN(project.run(u"lock verify --dir db/one"_s), 0);
}

void HistorySlipsTest::saysWhatTheLockFileForgets() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    addTableMigration(project, u"a"_s);
    project.edit(u"migrations/0001_a.down.sql"_s, u"TABLE a"_s, u"TABLE b"_s);
    VERIFY_RUN(project.run(u"new more --empty"_s), 0, u"0001_a.down.sql has changed"_s);
}

void HistorySlipsTest::blamesOnlyTheUnreadableFile() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    addTableMigration(project, u"a"_s);
    project.edit(u"migrations/0001_a.up.sql"_s, u"format: 1"_s, u"format: one"_s);
    const ProgramResult result = project.run(u"check"_s);
    VERIFY_RUN(result, 3, u"0001_a.up.sql cannot be used"_s);
    QVERIFY2(!result.err.contains(u"down.sql"), qPrintable(result.err));
}

void HistorySlipsTest::refusesAnEmptyDownFile() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.addRaw(u"table"_s, u"CREATE TABLE a (n integer);"_s);
    project.addRaw(u"row"_s, u"INSERT INTO a VALUES (1);"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    VERIFY_RUN(project.run(u"rollback --to 0"_s), 3, u"0001_table.down.sql holds no statement, so it would not"_s);
    QCOMPARE(project.records().size(), 2);
    VERIFY_RUN(project.run(u"rollback"_s), 0, u"only the history changes"_s);
    project.write(u"migrations/0001_table.down.sql"_s, u"SELECT 1;"_s);
    VERIFY_RUN(project.run(u"rollback"_s), 0);
    QCOMPARE(project.records(), QStringList());
}

void HistorySlipsTest::saysWhatARollbackLeft() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    addTableMigration(project, u"a"_s);
    project.addRaw(u"b"_s, u"CREATE TABLE b (n integer);"_s, u"DROP TABLE a;"_s);
    addTableMigration(project, u"c"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    project.database.execute(u"CREATE TABLE drifted (n integer)"_s);
    const ProgramResult result = project.run(u"rollback --to 1 --confirm-destroy"_s);
    VERIFY_RUN(result, 0, u"0002_b.down.sql did not restore the earlier schema: table a is missing"_s);
    VERIFY_RUN(result, 0, u"0002_b.down.sql did not restore the earlier schema: table b is extra"_s);
    QCOMPARE(result.err.count(u"did not restore"_s), 2);
}

void HistorySlipsTest::readsMarksAsPeopleTypeThem() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.write(u"migrations/1_a.up.sql"_s,
                  u"-- mortise: this one is prose\n-- mortise:new-transacton\nCREATE TABLE a (n integer);"_s);
    const ProgramResult applied = project.run(u"migrate"_s);
    VERIFY_RUN(applied, 0, u"Line 2 of 1_a.up.sql is no mark"_s);
    QCOMPARE(applied.err.count(u"is no mark"_s), 1);
    const auto rollBackWith = [&](const QString &mark) {
        project.write(u"migrations/1_a.down.sql"_s, u"DROP TABLE a;\n"_s + mark);
        return project.run(u"rollback --confirm-destroy"_s);
    };
    for (const QString &mark :
         {u"  -- mortise:irreversible"_s, u"--mortise:irreversible"_s, u"-- mortise: irreversible"_s})
        VERIFY_RUN(rollBackWith(mark), 3, u"cannot be undone"_s);
    VERIFY_RUN(rollBackWith(u"-- mortise:irreversable"_s), 3, u"Line 2 of 1_a.down.sql is no mark"_s);
    QCOMPARE(project.database.value(u"SELECT count(*) FROM a"_s), u"0"_s);
}

void HistorySlipsTest::namesTheLineOfAFailedStep() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    project.write(u"migrations/1_a.up.sql"_s,
                  u"CREATE TABLE a (\n  n integer\n);\n-- Now:\nSELECT nothing_here FROM a;"_s);
    VERIFY_RUN(project.run(u"migrate --no-target-check"_s), 1, u"Step 2 begins on line 5"_s);
}

void HistorySlipsTest::warnsOfAnIsolationLevel() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    if (engine == Engine::Sqlite) {
        project.write(u"migrations/1_a.up.sql"_s, u"BEGIN IMMEDIATE;\nCREATE TABLE a (n integer);\nCOMMIT;"_s);
        const ProgramResult result = project.run(u"migrate"_s);
        VERIFY_RUN(result, 0);
        QVERIFY(!result.err.contains(u"ordinary transaction"));
        return;
    }
    project.write(u"migrations/1_a.up.sql"_s,
                  u"BEGIN ISOLATION LEVEL SERIALIZABLE;\nSET TRANSACTION ISOLATION LEVEL SERIALIZABLE;\n"
                  "CREATE TABLE a AS SELECT current_setting('transaction_isolation') AS level;\nCOMMIT;"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0, u"Line 1 of 1_a.up.sql begins an ordinary transaction"_s);
    QCOMPARE(project.database.value(u"SELECT level FROM a"_s), u"serializable"_s);
}

void HistorySlipsTest::warnsOfAnApplyBesideTheHistory() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    project.evolve(u"first"_s, u"interface Item { id: number }"_s);
    project.write(u"schema.ts"_s, u"interface Item { id: number; name?: string }"_s);
    VERIFY_RUN(project.run(u"apply --yes"_s), 0, u"has a history of migrations"_s);
    VERIFY_RUN(project.run(u"check"_s), 3, u"items.name is extra"_s);
}

void HistorySlipsTest::refusesOptionsThatExcludeEachOther() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    for (const QString &command :
         {u"check --determinism --accept-drift"_s, u"rollback --forget --to 0"_s, u"new a --empty --from-empty"_s})
        VERIFY_RUN(project.run(command), 1, u"exclude each other"_s);
}

void HistorySlipsTest::importsIntoANewFolder() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine, u"CREATE TABLE a (n integer)"_s);
    VERIFY_RUN(project.run(u"import --schema db/schema.ts"_s), 0);
    VERIFY_RUN(project.run(u"plan --exit-code --schema db/schema.ts"_s), 0);
}

MORTISE_TEST_SUITE(HistorySlipsTest)

} // namespace mortise::test

#include "history_slips_test.moc"

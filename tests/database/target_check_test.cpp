#include "core/base/tr.h"
#include "core/rehearsal/file_rehearsal.h"
#include "tests/support/history_project.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

/// What `migrate` finds out before it runs a file, on both engines.
class TargetCheckTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase_data() { addEngineRows(); }
    void showsTheRowsInTheWayOfAnyPendingFile();
    void judgesAFileByWhatTheEarlierOnesLeave();
    void checksAResumedFileFromWhereItGoesOn();
    void countsWhatWouldBeLost();
    void refusesAStatementThatIsSureToFail();
    void keepsOneBranchFromUndoingAnother();
    void keepsWhatARebuildWouldLose();
    void refusesABackfillFromAColumnThatIsGone();
    void passesOverDifferencesThatDoNotMatter();
    void refusesAFileThatWasEmptiedOrCut();
    void runsAFileThatWasLeftEmpty();
    void refusesAnotherToolsFolder();
    void refusesAFileWithItsWayBack();
    void ignoresInCheckWhatPlanIgnores();
    void rehearsesThePendingMigrations();
    void rehearsesAnyFile();
};

namespace {

const QString twinCratesSql = u"CREATE TABLE crates (id integer PRIMARY KEY, label text);"
                              "INSERT INTO crates VALUES (1, 'twin'), (2, 'twin'), (3, NULL)"_s;
const QString uniqueLabelSql = u"CREATE UNIQUE INDEX one_label ON crates (label);"_s;

QString crateModel(const QString &members) {
    return u"export interface Crate {\n  id: number\n  %1\n}\n"_s.arg(members);
}

} // namespace

void TargetCheckTest::showsTheRowsInTheWayOfAnyPendingFile() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine, twinCratesSql);
    project.addRaw(u"first"_s, u"CREATE TABLE shelves (n integer);"_s);
    project.addRaw(u"second"_s, uniqueLabelSql);
    const QStringList before = project.database.catalog();
    const ProgramResult refused = project.run(u"migrate"_s);
    VERIFY_RUN(refused, 3, u"twin"_s);
    VERIFY_RUN(refused, 3, u"0002_second.up.sql"_s);
    QCOMPARE(project.database.catalog(), before);

    VERIFY_RUN(project.run(u"migrate --no-preflight"_s), 1, u"0002_second.up.sql failed"_s);
    QCOMPARE(project.records(), QStringList{u"0001|applied"_s});
}

void TargetCheckTest::judgesAFileByWhatTheEarlierOnesLeave() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine, twinCratesSql);
    project.addRaw(u"mend"_s, u"UPDATE crates SET label = label || id;"_s);
    project.addRaw(u"rule"_s, uniqueLabelSql);
    project.addRaw(u"copy"_s, u"CREATE TABLE copies AS SELECT substr(label, 1, 4) AS word FROM crates;"_s);
    project.addRaw(u"late"_s, u"CREATE TABLE spare (n integer);\nCREATE UNIQUE INDEX one_word ON copies (word);"_s);
    const ProgramResult result = project.run(u"migrate"_s);
    VERIFY_RUN(result, 1, u"0004_late.up.sql cannot run on this database"_s);
    VERIFY_RUN(result, 1, u"twin"_s);
    QCOMPARE(project.records().size(), 3);
}

void TargetCheckTest::checksAResumedFileFromWhereItGoesOn() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine, twinCratesSql);
    project.addRaw(u"two"_s, u"CREATE TABLE shelves (n integer);\n-- mortise:new-transaction\n"_s + uniqueLabelSql);
    VERIFY_RUN(project.run(u"migrate --no-preflight"_s), 1);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"twin"_s);
    project.database.execute(u"DELETE FROM crates WHERE id = 2"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0, u"Resuming"_s);
}

void TargetCheckTest::countsWhatWouldBeLost() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine, twinCratesSql + u"; ALTER TABLE crates RENAME label TO identity"_s);
    project.addRaw(u"slim"_s, u"ALTER TABLE crates DROP identity;"_s, u"DROP TABLE crates;"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"2 values of crates.identity"_s);
    VERIFY_RUN(project.run(u"migrate --no-target-check"_s), 3, u"--confirm-destroy"_s);
    VERIFY_RUN(project.run(u"migrate --confirm-destroy"_s), 0);
    VERIFY_RUN(project.run(u"rollback"_s), 3, u"3 rows of crates"_s);
}

void TargetCheckTest::refusesAStatementThatIsSureToFail() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.addRaw(u"slip"_s, u"CREATE TABLE shelves (n integer);\n-- mortise:new-transaction\n"
                              "ALTER TABLE shelfs ADD m integer;"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"shelfs"_s);
    QCOMPARE(project.database.catalog(), QStringList());
    VERIFY_RUN(project.run(u"migrate --no-target-check"_s), 1, u"Step 2 of 2 failed"_s);
}

void TargetCheckTest::keepsOneBranchFromUndoingAnother() {
    QFETCH_GLOBAL(Engine, engine);
    const auto sizes = [](const QString &more) { return crateModel(u"size: 's' | 'm'"_s + more); };
    HistoryProject ours(engine);
    const HistoryProject theirs(engine);
    for (const HistoryProject *branch : {&std::as_const(ours), &theirs})
        branch->evolve(u"start"_s, sizes({}));
    ours.evolve(u"large"_s, sizes(u" | 'l'"_s));
    theirs.evolve(u"huge"_s, sizes(u" | 'xl'"_s));
    ours.write(u"migrations/0003_huge.up.sql"_s, theirs.read(u"migrations/0002_huge.up.sql"_s)
                                                     .replace(u"revision: 0002"_s, u"revision: 0003"_s)
                                                     .replace(u"previous: 0001"_s, u"previous: 0002"_s));
    VERIFY_RUN(ours.run(u"migrate"_s), 3, u"would undo that difference"_s);
    ours.database.execute(u"INSERT INTO crates (size) VALUES ('l'); DELETE FROM crates"_s);

    ScratchDatabase behind(engine);
    VERIFY_RUN(ours.runOn(behind, u"migrate"_s), 3, u"without the change that 0002_large.up.sql makes"_s);
    QCOMPARE(behind.catalog(), QStringList());
    VERIFY_RUN(ours.run(u"migrate --no-target-check"_s), 0);
    ours.database.execute(u"INSERT INTO crates (size) VALUES ('xl')"_s);
}

void TargetCheckTest::keepsWhatARebuildWouldLose() {
    QFETCH_GLOBAL(Engine, engine);
    if (engine != Engine::Sqlite)
        return;
    const HistoryProject project(engine);
    project.evolve(u"start"_s, crateModel(u"label?: string"_s));
    project.evolve(u"required"_s, crateModel(u"label: string // @backfill('x')"_s));
    for (const QString &definition :
         {u"(id INTEGER PRIMARY KEY, label TEXT COLLATE NOCASE)"_s,
          u"(id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT)"_s, u"(id INTEGER PRIMARY KEY, label TEXT) STRICT"_s,
          u"(id INTEGER PRIMARY KEY, label TEXT)"_s}) {
        ScratchDatabase other(engine, u"CREATE TABLE crates "_s + definition);
        VERIFY_RUN(project.runOn(other, u"migrate --baseline --to 1"_s), 0);
        VERIFY_RUN(project.runOn(other, u"migrate"_s), definition.endsWith(u"KEY, label TEXT)") ? 0 : 3);
    }
}

void TargetCheckTest::refusesABackfillFromAColumnThatIsGone() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    project.evolve(u"start"_s, crateModel(u"label?: string"_s));
    ScratchDatabase other(engine);
    VERIFY_RUN(project.runOn(other, u"migrate"_s), 0);
    other.execute(u"ALTER TABLE crates RENAME label TO title"_s);
    project.evolve(u"loud"_s, crateModel(u"label?: string\n  loud: string // @backfill(coalesce(upper(label), ''))"_s));
    const QStringList before = other.catalog();
    VERIFY_RUN(project.runOn(other, u"migrate"_s), 3);
    QCOMPARE(other.catalog(), before);
}

void TargetCheckTest::passesOverDifferencesThatDoNotMatter() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    project.evolve(u"start"_s, crateModel(u"label?: string"_s));
    ScratchDatabase other(engine);
    VERIFY_RUN(project.runOn(other, u"migrate"_s), 0);
    other.execute(u"ALTER TABLE crates ADD extra text CHECK (extra <> ''); CREATE INDEX by_extra ON crates (extra)"_s);
    project.evolve(u"more"_s, crateModel(u"label?: string // @index\n  weight?: number"_s));
    VERIFY_RUN(project.runOn(other, u"migrate"_s), 0, u"Applied 0002_more"_s);
}

void TargetCheckTest::refusesAFileThatWasEmptiedOrCut() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.write(u"schema.ts"_s, crateModel(u"label?: string // @index"_s));
    VERIFY_RUN(project.run(u"new start"_s), 0);
    const QString file = u"migrations/0001_start.up.sql"_s;
    const QString whole = project.read(file);
    for (const QString &rest : {QString(), u"-- later\n"_s, whole.left(whole.indexOf(u"\n\n")),
                                whole.left(whole.indexOf(u"-- mortise:begin")), whole.mid(whole.indexOf(u"\n\n"))}) {
        project.write(file, rest);
        VERIFY_RUN(project.run(u"migrate"_s), 3, u"Restore it"_s);
    }
    project.write(file, {});
    VERIFY_RUN(project.run(u"lock repair"_s), 0);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"emptied"_s);
    VERIFY_RUN(project.run(u"check"_s), 3, u"emptied"_s);
    QCOMPARE(project.records(), QStringList());

    project.write(file, whole);
    VERIFY_RUN(project.run(u"lock repair"_s), 0);
    project.addRaw(u"own"_s, u"CREATE TABLE shelves (n integer);"_s);
    project.edit(u"migrations/0002_own.up.sql"_s, u"CREATE TABLE shelves (n integer);"_s, {});
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"0002_own.up.sql holds no statement"_s);
}

void TargetCheckTest::runsAFileThatWasLeftEmpty() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    VERIFY_RUN(project.run(u"new untouched --empty"_s), 0);
    VERIFY_RUN(project.run(u"new explained --empty"_s), 0);
    project.edit(u"migrations/0002_explained.up.sql"_s, u"Write the SQL here."_s, u"Done by hand."_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0, u"only the history changes"_s);
    QCOMPARE(project.records().size(), 2);
}

void TargetCheckTest::refusesAnotherToolsFolder() {
    QFETCH_GLOBAL(Engine, engine);
    for (const QString &file : {u"V1__start.sql"_s, u"20240101_start/migration.sql"_s, u"2024-01-01_start/up.sql"_s}) {
        const HistoryProject project(engine);
        project.write(u"migrations/"_s + file, u"CREATE TABLE shelves (n integer);"_s);
        VERIFY_RUN(project.run(u"migrate"_s), 3, u"mortise adopt"_s);
    }
    const HistoryProject project(engine);
    project.write(u"migrations/0001_initial.py"_s, u"operations = []"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"another tool"_s);
}

void TargetCheckTest::refusesAFileWithItsWayBack() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine, twinCratesSql);
    const QString file = u"migrations/1_index.up.sql"_s;
    for (const QString &mark : {u"migrate:%1"_s, u"+goose %1"_s, u"+migrate %1"_s, u"%1 Migration"_s}) {
        project.write(file, u"-- %1\nCREATE INDEX by_label ON crates (label);\n-- %2\nDROP INDEX by_label;\n"_s.arg(
                                mark.arg(u"up"_s), mark.arg(u"down"_s)));
        VERIFY_RUN(project.run(u"migrate"_s), 3, u"holds both ways"_s);
    }
    project.write(file, u"UPDATE crates SET label = '\n-- migrate:down\n';\nSELECT 1;\n-- migrate:down\n"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
}

void TargetCheckTest::ignoresInCheckWhatPlanIgnores() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine, u"CREATE TABLE scratch (a text, b text)"_s);
    project.write(u"mortise.json"_s, uR"({"format": 1, "ignore": ["scratch", "tmp_*", "crates.l*"]})"_s);
    project.evolve(u"start"_s, crateModel(u"label?: string"_s));
    project.database.execute(u"CREATE INDEX tmp_label ON crates (id); ALTER TABLE crates ADD lid text;"
                             "ALTER TABLE scratch DROP b; ALTER TABLE scratch ADD b integer"_s);
    VERIFY_RUN(project.run(u"plan --prune --exit-code"_s), 0);
    VERIFY_RUN(project.run(u"check"_s), 0);
    project.database.execute(u"ALTER TABLE crates DROP label"_s);
    VERIFY_RUN(project.run(u"plan --prune --exit-code"_s), 2);
    VERIFY_RUN(project.run(u"check"_s), 3, u"crates.label is missing"_s);
}

void TargetCheckTest::rehearsesThePendingMigrations() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine, twinCratesSql);
    project.addRaw(u"applied"_s, u"CREATE TABLE shelves (n integer);"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    VERIFY_RUN(project.run(u"rehearse --pending"_s), 0, u"nothing to rehearse"_s);
    project.addRaw(u"clear"_s, u"DROP TABLE shelves;"_s);
    project.addRaw(u"rule"_s, uniqueLabelSql);
    project.addRaw(u"never"_s, u"CREATE TABLE spare (n integer);"_s);
    const QStringList before = project.database.catalog();
    const ProgramResult result = project.run(u"rehearse --pending"_s);
    for (const QString &text : {u"0002_clear.up.sql: done in"_s, u"0003_rule.up.sql: refused"_s,
                                u"0004_never.up.sql: not run"_s, u"twin"_s, u"Destroys data"_s})
        VERIFY_RUN(result, 3, text);
    VERIFY_RUN(project.run(u"rehearse --pending --schema-only --to 3"_s), 0, u"2 files ran on the copy"_s);
    QCOMPARE(project.database.catalog(), before);
    QCOMPARE(project.records().size(), 1);
}

void TargetCheckTest::rehearsesAnyFile() {
    QFETCH_GLOBAL(Engine, engine);
    ScratchDatabase database(engine, twinCratesSql);
    const ReviewInput input{
        .files = {{u"fill.sql"_s, u"UPDATE shelves SET n = 2;\nINSERT INTO crates (id) SELECT n FROM shelves;"_s}},
        .earlier = {{u"shelves.sql"_s, u"CREATE TABLE shelves AS SELECT 9 AS n;"_s}}};
    const FileRehearsal rehearsal = rehearseFiles(database.url(), input, {});
    QCOMPARE(rehearsal.verdict(), u"fill.sql failed on the copy."_s);
    QCOMPARE(rehearsal.files[0].results[0].result, RehearsedStep::Result::Done);
    QCOMPARE(rehearsal.files[1].results[0].result, RehearsedStep::Result::Undone);
    QCOMPARE(rehearsal.files[1].results[1].result, RehearsedStep::Result::Failed);
    QCOMPARE(database.catalog().filter(u"shelves"_s), QStringList());
}

MORTISE_TEST_SUITE(TargetCheckTest)

} // namespace mortise::test

#include "target_check_test.moc"

#include "tests/support/suite.h"
#include "tests/support/test_link.h"
#include "tests/ui/studio_fixture.h"
#include "ui/editor/schema_document.h"
#include "ui/preview/steps_model.h"
#include "ui/preview/steps_view.h"
#include "ui/widgets/rows_grid.h"

#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTest>

using namespace mortise;
using namespace mortise::test;

class ApplyFlowTest : public QObject {
    Q_OBJECT
private slots:
    void editsAppliesAndIsInSync_data() { addEngineRows(); }
    void editsAppliesAndIsInSync();
    void neverAppliesAFileWithErrors();
    void writesTheRenameHint_data() { addEngineRows(); }
    void writesTheRenameHint();
    void dropsOnlyWhatIsTickedAndConfirmed_data() { addEngineRows(); }
    void dropsOnlyWhatIsTickedAndConfirmed();
    void showsOffendingRows_data() { addEngineRows(); }
    void showsOffendingRows();
    void stopsOnAStalePlan_data() { addEngineRows(); }
    void stopsOnAStalePlan();
    void saysWhatAFailureLeftApplied();
    void namesTheBlockerAndCancels();
    void asksBeforeClosingDuringARun();
    void reviewsLeavesOutAndExports_data() { addEngineRows(); }
    void reviewsLeavesOutAndExports();
    void rehearsesOnACopy_data() { addEngineRows(); }
    void rehearsesOnACopy();
    void rehearsesWithAChangeLeftOut();
    void showsEveryTableThatAStepLocks();
    void foldsTheScaffoldingOfABackfill_data() { addEngineRows(); }
    void foldsTheScaffoldingOfABackfill();
};

namespace {

QString people(const QString &members = u"  name: string\n"_s) {
    return u"export interface Person {\n  id: number\n%1  // @@table(people)\n}\n"_s.arg(members);
}

/// A table with three rows, two of which have the same name.
struct PeopleDatabase : ScratchDatabase {
    explicit PeopleDatabase(Engine engine) : ScratchDatabase(engine) {
        createTables(*this, people());
        execute(u"INSERT INTO people (id, name) VALUES (1, 'Ada'), (2, '<b>Bo</b>'), (3, '<b>Bo</b>')"_s);
    }
};

QString twoChanges() {
    return people(u"  name: string // @index\n  city?: string\n"_s);
}

} // namespace

void ApplyFlowTest::editsAppliesAndIsInSync() {
    QFETCH(Engine, engine);
    PeopleDatabase database(engine);
    const ProjectFolder project(database, people());
    Studio studio(project);
    QCOMPARE(studio.text("planStatus"), u"In sync"_s);
    QVERIFY(!child<QPushButton>(studio.window(), "apply")->isEnabled());

    studio.typeAfter(u"name: string"_s, u"\ncity?: string // @index"_s);
    studio.waitForPlan();
    QCOMPARE(studio.text("planStatus"), u"2 changes"_s);
    QVERIFY(studio.diffLines().contains(u"Added city"_s));
    QVERIFY(studio.diffLines().contains(u"Added idx_people_city"_s));
    MORTISE_VERIFY_HOLDS(studio.text("previewSql"), u"ADD COLUMN"_s);
    MORTISE_VERIFY_HOLDS(studio.text("previewSql"), u"COMMIT;"_s);

    int sourceLine = 0;
    connect(&studio.workspace(), &ui::Workspace::sourceRequested, this,
            [&](const SourceRange &range) { sourceLine = range.line; });
    studio.selectDiffRow(u"idx_people_city"_s);
    QCOMPARE(sourceLine, 4);
    MORTISE_VERIFY_HOLDS(child<QAbstractItemView>(studio.window(), "reviewSteps")->currentIndex().data().toString(),
                         u"idx_people_city"_s);

    MORTISE_VERIFY_HOLDS(studio.apply(), u"in sync"_s);
    QCOMPARE(studio.stepStates().count(u"Done"_s), studio.stepStates().size());
    studio.click("backToChanges");
    studio.waitForPlan();
    QCOMPARE(studio.text("planStatus"), u"In sync"_s);
    MORTISE_VERIFY_HOLDS(studio.text("diffVerdict"), u"In sync"_s);
    QCOMPARE(database.rows(u"SELECT id, city FROM people ORDER BY id"_s),
             (QStringList{u"1|NULL"_s, u"2|NULL"_s, u"3|NULL"_s}));
    MORTISE_VERIFY_HOLDS(database.catalog().join(u'\n'), u"idx_people_city"_s);
    MORTISE_VERIFY_STATUS(project.run({u"plan"_s, u"--exit-code"_s}), 0); // so the file was saved too
}

void ApplyFlowTest::neverAppliesAFileWithErrors() {
    const PeopleDatabase database(Engine::Sqlite);
    const ProjectFolder project(database, twoChanges());
    Studio studio(project);
    const auto *apply = child<QPushButton>(studio.window(), "apply");
    QVERIFY(apply->isEnabled());
    studio.typeAfter(u"city?"_s, u" // @uniqe"_s);
    QVERIFY(!apply->isEnabled());
    studio.waitForText("diffVerdict", u"has errors"_s);
    QVERIFY(!apply->isEnabled());
    QVERIFY(!child<QPushButton>(studio.window(), "exportSql")->isEnabled());
    studio.screenshots(u"file-errors"_s);
}

void ApplyFlowTest::writesTheRenameHint() {
    QFETCH(Engine, engine);
    PeopleDatabase database(engine);
    const ProjectFolder project(database, people(u"  fullName: string\n"_s));
    Studio studio(project);
    QVERIFY(studio.diffLines().contains(u"Undeclared name"_s));
    studio.pressDiffRow(u"the new name of"_s);
    studio.waitForPlan();
    MORTISE_VERIFY_HOLDS(studio.workspace().document().text(), u"@was(name)"_s);
    QCOMPARE(studio.diffRow(u"Changed full_name"_s).live.name, u"name"_s);
    MORTISE_VERIFY_HOLDS(studio.apply(), u"in sync"_s);
    QCOMPARE(database.value(u"SELECT full_name FROM people WHERE id = 1"_s), u"Ada"_s);
}

void ApplyFlowTest::dropsOnlyWhatIsTickedAndConfirmed() {
    QFETCH(Engine, engine);
    PeopleDatabase database(engine);
    database.execute(
        u"ALTER TABLE people ADD COLUMN fax TEXT; UPDATE people SET fax = 'x' WHERE id < 3; CREATE TABLE kept (a TEXT)"_s);
    const ProjectFolder project(database, people());
    Studio studio(project);
    MORTISE_VERIFY_HOLDS(studio.text("diffVerdict"), u"2 undeclared objects are kept"_s);
    studio.pressDiffRow(u"Undeclared fax"_s);
    studio.waitForPlan();
    QVERIFY(studio.diffLines().contains(u"Dropped fax"_s));

    studio.click("apply");
    QWidget *dialog = studio.shown("confirmDialog");
    QCOMPARE(dialog->findChild<QListWidget *>()->item(0)->text(), u"The column people.fax goes, with 2 values."_s);
    studio.type("confirmText", u"another"_s);
    QVERIFY(!child<QPushButton>(dialog, "accept")->isEnabled());
    screenshot(dialog, u"confirm-destroy"_s);
    studio.screenshots(u"drop"_s);
    studio.confirm(studio.workspace().server().database);
    MORTISE_VERIFY_HOLDS(studio.waitForResult(), u"in sync"_s);
    QCOMPARE(database.value(u"SELECT * FROM people WHERE id = 1"_s), u"1|Ada"_s);
    QCOMPARE(database.value(u"SELECT count(*) FROM kept"_s), u"0"_s);
    QVERIFY(studio.workspace().planOptions().diff.pruneObjects.isEmpty());
}

void ApplyFlowTest::showsOffendingRows() {
    QFETCH(Engine, engine);
    PeopleDatabase database(engine);
    const QStringList before = database.catalog();
    const ProjectFolder project(database, people(u"  name: string // @unique\n"_s));
    Studio studio(project);
    QVERIFY(!studio.workspace().plan()->preflighted);
    studio.click("apply");
    const auto *grid = static_cast<ui::RowsGrid *>(studio.shown("offendingRows"));
    QCOMPARE(studio.text("offendingCount"), u"2 offending rows"_s);
    QCOMPARE(grid->model()->rowCount(), 2);
    QCOMPARE(grid->model()->index(0, 1).data().toString(), u"<b>Bo</b>"_s);
    QVERIFY(!studio.isShown("confirmDialog"));
    QCOMPARE(database.catalog(), before);

    database.execute(u"UPDATE people SET name = 'Cy' WHERE id = 3"_s);
    studio.click("checkRows");
    studio.waitForText("planStatus", u"1 change"_s);
    MORTISE_VERIFY_HOLDS(studio.apply(), u"in sync"_s);
}

void ApplyFlowTest::stopsOnAStalePlan() {
    QFETCH(Engine, engine);
    PeopleDatabase database(engine);
    const ProjectFolder project(database, twoChanges());
    Studio studio(project);
    studio.click("apply");
    studio.shown("confirmDialog");
    database.execute(u"ALTER TABLE people ADD COLUMN city TEXT"_s);
    const QStringList before = database.catalog();
    studio.confirm();
    studio.waitForText("noticeText", u"nothing was applied"_s);
    studio.waitForPlan();
    QVERIFY(studio.isShown("changesPage"));
    QCOMPARE(studio.text("planStatus"), u"1 change"_s);
    QCOMPARE(database.catalog(), before);
}

void ApplyFlowTest::saysWhatAFailureLeftApplied() {
    PeopleDatabase database(Engine::Postgres);
    database.execute(u"DELETE FROM people WHERE id = 3"_s);
    const ProjectFolder project(database, people(u"  name: string // @unique\n  city?: string\n"_s));
    Studio studio(project);
    studio.click("apply");
    studio.shown("confirmDialog");
    database.execute(u"INSERT INTO people (id, name) VALUES (4, 'Ada')"_s); // after the check
    studio.confirm();
    const QString result = studio.waitForResult();
    MORTISE_VERIFY_HOLDS(result, u"Step 2 failed"_s);
    MORTISE_VERIFY_HOLDS(result, u"Ada"_s);
    MORTISE_VERIFY_HOLDS(result, u"Steps applied: 1 of 2"_s);
    QCOMPARE(studio.stepStates(), (QStringList{u"Done"_s, u"Failed"_s}));
    studio.waitForText("planStatus", u"1 change"_s);
    studio.screenshots(u"run-failed"_s);
}

void ApplyFlowTest::namesTheBlockerAndCancels() {
    PeopleDatabase database(Engine::Postgres);
    const QStringList before = database.catalog();
    const ProjectFolder project(database, twoChanges());
    Studio studio(project);
    const std::unique_ptr<TestLink> reader = postgresLink(database.url());
    const QString process = reader->query(u"BEGIN; SELECT pg_backend_pid() FROM people"_s).first().first();
    studio.click("apply");
    studio.confirm();
    studio.waitForText("runWaiting", process);
    studio.screenshots(u"run-waiting"_s);
    studio.click("cancelRun");
    MORTISE_VERIFY_HOLDS(studio.waitForResult(), u"Cancelled\nNothing was changed."_s);
    QCOMPARE(database.catalog(), before);
}

void ApplyFlowTest::asksBeforeClosingDuringARun() {
    PeopleDatabase database(Engine::Postgres);
    const QStringList before = database.catalog();
    const ProjectFolder project(database, twoChanges());
    Studio studio(project);
    const std::unique_ptr<TestLink> reader = postgresLink(database.url());
    reader->query(u"BEGIN; SELECT * FROM people"_s);
    studio.click("apply");
    studio.confirm();
    studio.shown("runWaiting");
    QVERIFY(!studio.window()->close());
    click(studio.shown("confirmDialog"), "reject");
    QVERIFY(studio.workspace().isWriting());

    QVERIFY(!studio.window()->close());
    studio.confirm();
    QVERIFY(eventually([&] { return !studio.window()->isVisible(); }));
    QVERIFY(!studio.workspace().isWriting());
    QCOMPARE(database.catalog(), before);
}

void ApplyFlowTest::reviewsLeavesOutAndExports() {
    QFETCH(Engine, engine);
    PeopleDatabase database(engine);
    const ProjectFolder project(database, people(u"  name: string\n  age?: number\n  city?: string // @index\n"_s));
    Studio studio(project);
    auto *steps = child<ui::StepsView>(studio.window(), "reviewSteps");
    const auto tick = [&](const QString &change) {
        studio.selectDiffRow(change);
        QTest::mouseClick(steps->viewport(), Qt::LeftButton, {}, steps->tickRect(steps->currentIndex()).center());
    };
    tick(u"Added city"_s);
    tick(u"Added age"_s);
    studio.type("stepNote", u"Asked for by sales"_s);
    QCOMPARE(studio.text("reviewSummary"), u"2 of 3 reviewed"_s);
    studio.screenshots(u"review"_s);

    studio.typeAfter(u"city?"_s, u" @default('Oslo')"_s);
    studio.waitForPlan();
    QCOMPARE(studio.text("reviewSummary"), u"1 of 3 reviewed"_s);

    studio.selectDiffRow(u"Added city"_s);
    studio.click("leaveStepOut");
    studio.waitForPlan();
    QVERIFY(studio.diffLines().contains(u"Left out city"_s));
    QVERIFY(studio.diffLines().contains(u"Left out idx_people_city"_s));
    studio.click("exportSql");
    answerFileDialog(studio.window(), project.path(u"out.sql"_s));
    studio.waitForText("statusMessage", u"out.sql"_s);
    MORTISE_VERIFY_HOLDS(project.read(u"out.sql"_s), u"Asked for by sales"_s);
    MORTISE_VERIFY_STATUS(database.runScript(project.read(u"out.sql"_s)), 0);
    QCOMPARE(database.value(u"SELECT * FROM people WHERE id = 1"_s), u"1|Ada|NULL"_s);

    studio.click("refresh");
    studio.waitForText("planStatus", u"2 changes left out"_s);
    studio.click("includeAll");
    studio.waitForPlan();
    QCOMPARE(studio.text("planStatus"), u"2 changes"_s);
}

void ApplyFlowTest::rehearsesOnACopy() {
    QFETCH(Engine, engine);
    PeopleDatabase database(engine);
    const QStringList before = database.catalog();
    const ProjectFolder project(database, twoChanges(), u"readOnly"_s);
    Studio studio(project);
    QVERIFY(!child<QPushButton>(studio.window(), "apply")->isEnabled());
    studio.click("rehearse");
    studio.confirm();
    MORTISE_VERIFY_HOLDS(studio.waitForResult(), u"The rehearsal passed"_s);
    QCOMPARE(studio.stepStates(), QStringList(2, u"Done"_s));
    QCOMPARE(database.catalog(), before);
    studio.screenshots(u"rehearsal"_s);
}

void ApplyFlowTest::rehearsesWithAChangeLeftOut() {
    const PeopleDatabase database(Engine::Sqlite);
    const ProjectFolder project(database, twoChanges());
    Studio studio(project);
    studio.selectDiffRow(u"Added city"_s);
    studio.click("leaveStepOut");
    studio.waitForPlan();
    studio.click("rehearse");
    studio.confirm();
    const QString result = studio.waitForResult();
    MORTISE_VERIFY_HOLDS(result, u"The rehearsal passed"_s);
    MORTISE_VERIFY_HOLDS(result, u"Left out: Add column people.city"_s);
    studio.screenshots(u"rehearsal-left-out"_s);
}

void ApplyFlowTest::showsEveryTableThatAStepLocks() {
    ScratchDatabase database(
        Engine::Postgres,
        u"CREATE TABLE people (id bigint NOT NULL) PARTITION BY HASH (id); DO $$ BEGIN FOR n IN 0..59 LOOP "
        "EXECUTE format('CREATE TABLE people_%s PARTITION OF people FOR VALUES WITH (MODULUS 60, "
        "REMAINDER %s)', n, n); END LOOP; END $$"_s);
    const ProjectFolder project(database, u"export interface Person {\n  city?: string\n  // @@table(people)\n"
                                          "  // @@partitionBy(HASH (id))\n}\n"_s);
    Studio studio(project);
    studio.selectDiffRow(u"Added city"_s);
    const QString details = studio.text("stepCost");
    const QStringList shown = details.section(u"ACCESS EXCLUSIVE lock on "_s, 1).split(u", "_s);
    database.execute(u"BEGIN; "_s + studio.workspace().plan()->steps.first().sql);
    const QStringList locked = database.rows(
        u"SELECT relname FROM pg_locks JOIN pg_class c ON c.oid = relation WHERE pid = pg_backend_pid() AND "
        "mode = 'AccessExclusiveLock' AND relkind IN ('r', 'p')"_s);
    database.execute(u"ROLLBACK"_s);
    QCOMPARE(locked.size(), 61);
    QVERIFY2(std::ranges::is_permutation(shown, locked), qPrintable(details));
    studio.screenshots(u"locks"_s);
}

void ApplyFlowTest::foldsTheScaffoldingOfABackfill() {
    QFETCH(Engine, engine);
    const PeopleDatabase database(engine);
    const ProjectFolder project(database, people(u"  name: string\n  code: string // @backfill(upper(name))\n"_s));
    Studio studio(project);
    const QList<Step> steps = studio.workspace().plan()->steps;
    const auto stepsShownInFull = [&] {
        return std::ranges::count_if(steps,
                                     [&](const Step &step) { return studio.text("previewSql").contains(step.sql); });
    };
    const QString folded = studio.text("previewSql");
    for (const QString &part : {u"ADD COLUMN"_s, u"UPDATE"_s, u"NOT NULL"_s})
        MORTISE_VERIFY_HOLDS(folded, part);
    QVERIFY2(!folded.contains(u"_mortise_"_s) && folded.count(u'\n') < 40, qPrintable(folded));
    studio.screenshots(u"folded-sql"_s);

    auto *sql = child<QPlainTextEdit>(studio.window(), "previewSql");
    const qsizetype before = stepsShownInFull();
    QVERIFY(sql->find(u"▸"_s));
    QTest::mouseClick(sql->viewport(), Qt::LeftButton, {}, sql->cursorRect().center() + QPoint(20, 0));
    QVERIFY(stepsShownInFull() > before);
    studio.click("fullSql");
    QCOMPARE(stepsShownInFull(), steps.size());
    studio.click("fullSql");
    QCOMPARE(studio.text("previewSql"), folded);
}

MORTISE_TEST_SUITE(ApplyFlowTest)
#include "apply_flow_test.moc"

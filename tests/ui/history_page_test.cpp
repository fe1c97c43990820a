#include "tests/support/history_project.h"
#include "tests/support/suite.h"
#include "tests/ui/studio_fixture.h"
#include "ui/welcome/project_opener.h"
#include "ui/widgets/rows_grid.h"

#include <QAbstractItemView>
#include <QAction>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTabBar>
#include <QTest>

namespace mortise::test {

class HistoryPageTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase_data() { addEngineRows(); }
    void writesMigratesAndRollsBack();
    void showsFailureAndTampering();
    void heedsTheEnvironment();
    void carriesTheReviewIntoAMigration();
    void showsTheRowsThatRefuseAMigration();
    void leadsToTheReviewOfEachFile();
};

namespace {

QString invoiceModel(const QString &fields = {}) {
    return u"export interface Invoice {\n  id: number\n  total: number\n%1\n}\n"_s.arg(fields);
}

void openHistory(Studio &studio, const HistoryProject &project, Environment environment = {u"dev"_s}) {
    environment.database = project.database.url();
    saveProject({.folder = project.path(), .environments = {environment}, .defaultEnvironment = environment.name});
    studio.window()->opener().open(project.path());
    studio.waitForPlan();
    studio.click("showHistory");
}

/// Waits for the timeline to be `wanted`, and returns what it is then.
QString settledTimeline(Studio &studio, const QString &wanted) {
    const QAbstractItemModel *model = child<QAbstractItemView>(studio.window(), "timeline")->model();
    QStringList rows;
    const bool settled = eventually([&] {
        rows.clear();
        for (int row = 0; row < model->rowCount(); ++row)
            rows << model->index(row, 0).data().toString();
        return rows.join(u", ") == wanted;
    });
    return settled ? QString() : u"The timeline is: "_s + rows.join(u", ");
}

bool isOffered(Studio &studio, const char *name) {
    return child<QAction>(studio.window(), name)->isEnabled();
}

} // namespace

void HistoryPageTest::writesMigratesAndRollsBack() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.write(u"schema.ts"_s, invoiceModel());
    Studio studio;
    openHistory(studio, project);
    studio.waitForText("historySummary", u"no migrations"_s);
    studio.screenshots(u"history-empty"_s);

    studio.click("newMigration");
    QWidget *dialog = studio.shown("newMigrationDialog");
    QVERIFY(!child<QPushButton>(dialog, "accept")->isEnabled());
    studio.type("migrationName", u"Create invoices"_s);
    screenshot(dialog, u"history-new"_s);
    click(dialog, "accept");
    QCOMPARE(settledTimeline(studio, u"0001_create_invoices: pending"_s), QString());
    studio.waitForText("migrationSql", u"CREATE TABLE"_s);
    child<QTabBar>(studio.window(), "migrationFiles")->setCurrentIndex(1);
    studio.waitForText("migrationSql", u"DROP TABLE"_s);
    studio.click("wholeMigrationFile");
    QCOMPARE(studio.text("migrationSql"), project.read(u"migrations/0001_create_invoices.down.sql"_s));
    QVERIFY(!isOffered(studio, "rollBack"));

    studio.click("migrate");
    studio.confirm();
    QCOMPARE(settledTimeline(studio, u"0001_create_invoices: applied"_s), QString());
    QCOMPARE(project.records(), QStringList{u"0001|applied"_s});
    VERIFY_RUN(project.run(u"plan --exit-code"_s), 0);

    project.database.execute(u"CREATE TABLE stray (n integer)"_s);
    studio.click("checkHistory");
    studio.waitForText("historyResult", u"table stray is extra"_s);
    project.database.execute(u"DROP TABLE stray"_s);

    studio.click("rollBack");
    dialog = studio.shown("confirmDialog");
    QVERIFY(!child<QPushButton>(dialog, "accept")->isEnabled());
    QVERIFY(!dialog->findChild<QListWidget *>()->findItems(u"Destroys data"_s, Qt::MatchStartsWith).isEmpty());
    screenshot(dialog, u"history-confirm"_s);
    studio.confirm(studio.workspace().server().database);
    QCOMPARE(settledTimeline(studio, u"0001_create_invoices: pending"_s), QString());
    QCOMPARE(catalogBesideHistory(project.database), QStringList());
}

void HistoryPageTest::carriesTheReviewIntoAMigration() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.write(u"schema.ts"_s, invoiceModel());
    Studio studio;
    openHistory(studio, project);
    const auto applyWarnsOfHistory = [&] {
        studio.click("showChanges");
        studio.click("apply");
        QWidget *dialog = studio.shown("confirmDialog");
        const bool warns = std::ranges::any_of(dialog->findChildren<QLabel *>(), [](const QLabel *label) {
            return label->text().contains(u"bypasses the project's migrations"_s);
        });
        click(dialog, "reject");
        return warns;
    };
    QVERIFY(!applyWarnsOfHistory());

    auto *steps = child<QAbstractItemView>(studio.window(), "reviewSteps");
    studio.waitForPlan();
    steps->setCurrentIndex(steps->model()->index(0, 0));
    QTest::keyClick(steps, Qt::Key_Space);
    studio.type("stepNote", u"Agreed with billing"_s);
    studio.click("showHistory");
    studio.click("newMigration");
    QWidget *dialog = studio.shown("newMigrationDialog");
    studio.type("migrationName", u"Create invoices"_s);
    click(dialog, "accept");
    QCOMPARE(settledTimeline(studio, u"0001_create_invoices: pending"_s), QString());
    const QString up = project.read(u"migrations/0001_create_invoices.up.sql"_s);
    MORTISE_VERIFY_HOLDS(up, u"Reviewed"_s);
    MORTISE_VERIFY_HOLDS(up, u"Agreed with billing"_s);
    QVERIFY(applyWarnsOfHistory());
}

void HistoryPageTest::showsFailureAndTampering() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.evolve(u"Create invoices"_s, invoiceModel());
    project.evolve(u"Add a memo"_s, invoiceModel(u"  memo?: string"_s));
    project.write(u"schema.ts"_s,
                  invoiceModel(u"  remark?: string // @was(memo) @index\n  paid: boolean // @default(false)"_s));
    VERIFY_RUN(runMortise({u"new"_s, u"Track payments"_s, u"--db"_s, project.database.url()}, project.path()), 0);
    project.addRaw(u"Seed regions"_s, u"INSERT INTO regions VALUES ('north');"_s);
    project.database.execute(u"UPDATE _mortise_migrations SET applied_by = 'deploy@ci'"_s);
    Studio studio;
    openHistory(studio, project);
    const QString older = u", 0002_add_a_memo: applied, 0001_create_invoices: applied"_s;
    QCOMPARE(settledTimeline(studio, u"0004_seed_regions: pending, 0003_track_payments: pending"_s + older), QString());
    QTest::keyClick(studio.shown("timeline"), Qt::Key_Down);
    studio.waitForText("migrationSql", u"RENAME COLUMN"_s);
    const QAbstractItemModel *model = child<QAbstractItemView>(studio.window(), "timeline")->model();
    MORTISE_VERIFY_HOLDS(model->index(2, 0).data(Qt::AccessibleDescriptionRole).toString(), u"deploy@ci"_s);
    studio.screenshots(u"history"_s);

    // What changes after the question was asked does not run.
    studio.click("migrate");
    studio.shown("confirmDialog");
    project.edit(u"migrations/0004_seed_regions.up.sql"_s, u"north"_s, u"south"_s);
    studio.confirm();
    studio.waitForText("historyResult", u"changed after you confirmed"_s);
    QCOMPARE(project.records().size(), 2);

    studio.click("migrate");
    studio.confirm();
    QCOMPARE(settledTimeline(studio, u"0004_seed_regions: failed, 0003_track_payments: pending"_s + older), QString());
    studio.waitForText("migrationProblem", u"Nothing was changed"_s);
    MORTISE_VERIFY_HOLDS(studio.itemsOf("findings").value(0), u"regions"_s);
    studio.screenshots(u"history-failed"_s);

    project.edit(u"migrations/0002_add_a_memo.up.sql"_s, u"memo"_s, u"note"_s);
    studio.waitForText("historyProblems", u"0002_add_a_memo.up.sql was edited"_s);
    QVERIFY(!isOffered(studio, "migrate"));
    QVERIFY(!isOffered(studio, "rollBack"));
    studio.screenshots(u"history-tampered"_s);
}

void HistoryPageTest::heedsTheEnvironment() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.write(u"schema.ts"_s, invoiceModel());
    project.addRaw(u"one"_s, u"CREATE TABLE t (n integer);"_s);
    Studio studio;
    openHistory(studio, project, {.name = u"replica"_s, .readOnly = true});
    QCOMPARE(settledTimeline(studio, u"0001_one: pending"_s), QString());
    QVERIFY(!isOffered(studio, "migrate"));

    openHistory(studio, project, {.name = u"live"_s, .production = true});
    studio.click("migrate");
    QVERIFY(!child<QPushButton>(studio.shown("confirmDialog"), "accept")->isEnabled());
    studio.confirm(studio.workspace().server().database);
    QCOMPARE(settledTimeline(studio, u"0001_one: applied"_s), QString());
}

void HistoryPageTest::showsTheRowsThatRefuseAMigration() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.evolve(u"Create invoices"_s, invoiceModel());
    project.database.execute(u"INSERT INTO invoices (id, total) VALUES (1, 70), (2, 70), (3, 5)"_s);
    project.addRaw(u"unique_totals"_s, u"CREATE UNIQUE INDEX one_total ON invoices (total);"_s);
    Studio studio;
    openHistory(studio, project);
    studio.click("migrate");
    studio.confirm();
    studio.waitForText("historyResult", u"cannot run on this database"_s);
    const Rows &rows = static_cast<ui::RowsGrid *>(studio.shown("offendingRows"))->rows();
    QVERIFY(!rows.rows.isEmpty() &&
            std::ranges::all_of(rows.rows, [](const Row &row) { return row.contains(u"70"_s); }));
    QCOMPARE(project.records(), QStringList{u"0001|applied"_s});
    studio.screenshots(u"history-refused"_s);

    QTest::keyClick(studio.shown("timeline"), Qt::Key_Down);
    QVERIFY(!studio.isShown("offendingRows"));
}

void HistoryPageTest::leadsToTheReviewOfEachFile() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    project.evolve(u"Create invoices"_s, invoiceModel());
    project.database.execute(u"INSERT INTO invoices (id, total) VALUES (1, 70), (2, 5)"_s);
    project.addRaw(u"memo"_s, u"ALTER TABLE invoices ADD COLUMN memo text;"_s);
    project.addRaw(u"remark"_s, u"ALTER TABLE invoices RENAME COLUMN memo TO remark;"_s);
    Studio studio;
    openHistory(studio, project);
    const auto review = [&](const QString &migration, int tab, const QString &basis) {
        studio.click("showHistory");
        studio.shown("timeline");
        studio.selectItem("timeline", migration);
        child<QTabBar>(studio.window(), "migrationFiles")->setCurrentIndex(tab);
        studio.click("reviewMigration");
        studio.waitForText("reviewBasis", basis);
    };
    review(u"0003"_s, 0, u"and rows checked"_s);
    QCOMPARE(studio.itemsOf("reviewFiles"), (QStringList{u"0002_memo.up.sql"_s, u"0003_remark.up.sql"_s}));
    MORTISE_VERIFY_HOLDS(studio.text("previewSql"), u"RENAME COLUMN"_s);
    studio.waitForDiff(u"Changed remark"_s);

    // Against the database, its table would be in its own way.
    review(u"0001"_s, 0, u"With no database"_s);
    QCOMPARE(studio.itemsOf("reviewFindings").filter(u"Blocker"_s), QStringList());
    studio.waitForDiff(u"Added invoices"_s);

    review(u"0001"_s, 1, u"and rows checked"_s);
    MORTISE_VERIFY_HOLDS(studio.itemsOf("reviewFindings").value(0), u"invoices (2 rows)"_s);
}

MORTISE_TEST_SUITE(HistoryPageTest)

} // namespace mortise::test

#include "history_page_test.moc"

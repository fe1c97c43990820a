#include "core/base/text_file.h"
#include "core/history/migration_script.h"
#include "core/project/engines.h"
#include "tests/support/history_project.h"
#include "tests/support/suite.h"
#include "tests/ui/studio_fixture.h"
#include "ui/editor/schema_document.h"
#include "ui/welcome/project_opener.h"
#include "ui/widgets/notices.h"
#include "ui/widgets/rows_grid.h"

#include <QAction>
#include <QClipboard>
#include <QComboBox>
#include <QDropEvent>
#include <QGuiApplication>
#include <QMimeData>
#include <QPushButton>
#include <QTest>

namespace mortise::test {

class ReviewPageTest : public QObject {
    Q_OBJECT
private slots:
    void showsWhatAFileWouldDo_data() { addEngineRows(); }
    void showsWhatAFileWouldDo();
    void tellsLocksAndSaferForms();
    void keepsTicksAndExportsThem_data() { addEngineRows(); }
    void keepsTicksAndExportsThem();
    void exportsAMigrationThatRunsAlike_data() { addEngineRows(); }
    void exportsAMigrationThatRunsAlike();
    void reviewsDroppedFilesWithNoDatabase();
    void reviewsABranch();
    void rehearsesOnACopy_data() { addEngineRows(); }
    void rehearsesOnACopy();
    void scansProductionOnlyWhenAsked();
    void cancelsAScan();
    void saysWhyAFileCannotBeReviewed();
    void fitsASmallScreen();
};

namespace {

const QString orderModel = u"export interface Order {\n  id: number\n  code: string\n  fax?: string\n}\n"_s;

/// Two of its three orders share a code.
struct OrdersProject {
    explicit OrdersProject(Engine engine, const QString &guard = {})
        : database(engine), folder(database, orderModel, guard) {
        createTables(database, orderModel);
        database.execute(u"INSERT INTO orders (id, code, fax) VALUES (1, '<b>A</b>', '555'), (2, '<b>A</b>', NULL), "
                         "(3, 'C', NULL)"_s);
    }

    QString file(const QString &name, const QString &sql) const {
        folder.write(name, sql);
        return folder.path(name);
    }

    ScratchDatabase database;
    ProjectFolder folder;
};

void waitForReview(Studio &studio, const QString &basis = u"Catalog and rows checked"_s) {
    studio.testModels();
    studio.waitForText("reviewBasis", basis);
}

void reviewFromMenu(Studio &studio, const QString &path) {
    child<QAction>(studio.window(), "reviewSqlFiles")->trigger();
    answerFileDialog(studio.window(), path);
}

void dropOnWindow(Studio &studio, const QStringList &paths) {
    QMimeData data;
    QList<QUrl> urls;
    for (const QString &path : paths)
        urls << QUrl::fromLocalFile(path);
    data.setUrls(urls);
    const QPoint place(300, 200); // on the Changes page, the editor is there
    QDragEnterEvent enter(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(studio.window()->windowHandle(), &enter);
    QDropEvent drop(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(studio.window()->windowHandle(), &drop);
}

QString exportReviewed(Studio &studio, const QString &path) {
    studio.click("exportReviewed");
    answerFileDialog(studio.window(), path);
    studio.waitForText("statusMessage", path.section(u'/', -1));
    return readTextFile(path).text;
}

void tickStep(Studio &studio, const QString &step, const QString &note) {
    studio.selectItem("reviewSteps", step);
    QTest::keyClick(studio.shown("reviewSteps"), Qt::Key_Space);
    studio.type("stepNote", note);
}

} // namespace

void ReviewPageTest::showsWhatAFileWouldDo() {
    QFETCH(Engine, engine);
    OrdersProject orders(engine, u"readOnly"_s);
    const QStringList before = orders.database.catalog();
    const QString path = orders.file(u"change.sql"_s, u"ALTER TABLE orders ADD COLUMN memo text;\n"
                                                      "ALTER TABLE orders DROP COLUMN fax;\n"
                                                      "CREATE UNIQUE INDEX one_code ON orders (code);\n"_s);
    Studio studio(orders.folder);
    reviewFromMenu(studio, path);
    waitForReview(studio);
    MORTISE_VERIFY_HOLDS(studio.text("reviewVerdict"), u"Cannot run"_s);
    QVERIFY(!studio.isShown("apply"));
    QVERIFY(!studio.isShown("reviewFiles"));
    QVERIFY(!studio.isShown("reviewInShort"));
    const QStringList findings = studio.itemsOf("reviewFindings");
    QVERIFY2(findings.value(0).startsWith(u"Blocker, line 3"_s) &&
                 findings.value(1).startsWith(u"Destroys data, line 2"_s),
             qPrintable(findings.join(u'\n')));
    QVERIFY(static_cast<ui::RowsGrid *>(studio.shown("offendingRows"))->rows().rows.value(0).contains(u"<b>A</b>"_s));
    studio.screenshots(u"file-blocked"_s);

    studio.selectItem("reviewFindings", u"Destroys data"_s);
    for (const QString &line : {u"Added memo"_s, u"Dropped fax"_s, u"Added one_code"_s})
        studio.waitForDiff(line);
    QVERIFY(!studio.diffRow(u"Dropped fax"_s).canDrop);
    const auto *steps = child<QAbstractItemView>(studio.window(), "reviewSteps");
    QCOMPARE(steps->currentIndex().row(), 1);
    studio.selectDiffRow(u"Added memo"_s);
    QCOMPARE(steps->currentIndex().row(), 0);
    QCOMPARE(orders.database.catalog(), before);

    orders.database.execute(u"UPDATE orders SET code = 'B' WHERE id = 2"_s);
    studio.click("checkReviewRows");
    studio.waitForText("reviewVerdict", u"Needs care"_s);
    orders.file(u"change.sql"_s, u"CREATE TABLE memos (id integer);\n"_s);
    studio.waitForText("reviewVerdict", u"No risk was found."_s);
}

void ReviewPageTest::tellsLocksAndSaferForms() {
    OrdersProject orders(Engine::Postgres);
    orders.database.execute(u"CREATE TABLE parcels (order_id bigint); INSERT INTO parcels VALUES (1)"_s);
    const QString path =
        orders.file(u"keys.sql"_s, u"ALTER TABLE parcels ADD FOREIGN KEY (order_id) REFERENCES orders;\n"
                                   "CREATE INDEX by_code ON orders (code);\n"
                                   "DO $$ BEGIN EXECUTE current_setting('app.sql'); END $$;\n"_s);
    Studio studio(orders.folder);
    dropOnWindow(studio, {path});
    waitForReview(studio);
    QCOMPARE(studio.workspace().document().text(), orderModel);
    studio.selectItem("reviewSteps", u"FOREIGN KEY"_s);
    const QString cost = studio.text("stepCost");
    MORTISE_VERIFY_HOLDS(cost, u"SHARE ROW EXCLUSIVE lock on parcels, orders"_s);
    MORTISE_VERIFY_HOLDS(cost, u"until the commit after step 3"_s);
    studio.selectItem("reviewFindings", u"Effect unknown, line 3"_s);
    QVERIFY(!studio.isShown("saferForm"));

    studio.selectItem("reviewSteps", u"CREATE INDEX"_s);
    studio.screenshots(u"file-safer"_s);
    studio.click("copySaferForm");
    const QString safer = QGuiApplication::clipboard()->text();
    MORTISE_VERIFY_HOLDS(safer, u"CONCURRENTLY"_s);
    MORTISE_VERIFY_STATUS(orders.database.runScript(safer), 0);
    QCOMPARE(orders.database.value(u"SELECT indisvalid FROM pg_index WHERE indexrelid = 'by_code'::regclass"_s),
             u"t"_s);
}

void ReviewPageTest::keepsTicksAndExportsThem() {
    QFETCH(Engine, engine);
    OrdersProject orders(engine);
    const QString path =
        orders.file(u"memo.sql"_s, u"ALTER TABLE orders ADD COLUMN memo text; -- for sales\n"
                                   "UPDATE orders SET memo = 'two\nlines'; CREATE TABLE tags (n integer);"_s);
    {
        Studio earlier(orders.folder);
        earlier.window()->review({path});
        waitForReview(earlier);
        tickStep(earlier, u"CREATE TABLE tags"_s, u"Agreed with sales"_s);
    }
    Studio studio(orders.folder);
    studio.window()->review({path});
    waitForReview(studio);
    QCOMPARE(studio.text("fileSummary"), u"1 of 3 reviewed"_s);
    studio.selectItem("reviewSteps", u"CREATE TABLE tags"_s);
    QCOMPARE(studio.text("stepNote"), u"Agreed with sales"_s);

    const QString exported = exportReviewed(studio, orders.folder.path(u"out.sql"_s));
    MORTISE_VERIFY_HOLDS(exported, u"-- Reviewed\n-- Note: Agreed with sales\nCREATE TABLE tags"_s);
    MORTISE_VERIFY_HOLDS(exported, u"-- for sales"_s);
    MORTISE_VERIFY_STATUS(orders.database.runScript(exported), 0);
    QCOMPARE(orders.database.value(u"SELECT DISTINCT memo, (SELECT count(*) FROM tags) FROM orders"_s),
             u"two\nlines|0"_s);
}

void ReviewPageTest::exportsAMigrationThatRunsAlike() {
    QFETCH(Engine, engine);
    HistoryProject project(engine);
    project.evolve(u"Orders"_s, orderModel);
    project.database.execute(u"INSERT INTO orders (id, code) VALUES (1, 'a')"_s);
    project.write(u"schema.ts"_s, QString(orderModel).replace(u'}', u"  shout: string // @backfill(upper(code))\n}"_s));
    VERIFY_RUN(project.run(u"new shout"_s), 0);
    Studio studio;
    studio.window()->opener().open(project.path(), {}, {project.database.url()});
    child<QAction>(studio.window(), "reviewPending")->trigger();
    waitForReview(studio);
    QVERIFY(!studio.text("previewSql").contains(u"_mortise_"_s));
    const QString inShort = studio.text("reviewInShort");
    QVERIFY2(studio.isShown("reviewInShort") && inShort.contains(u"UPDATE"_s) && !inShort.contains(u"_mortise_"_s),
             qPrintable(inShort));
    studio.waitForDiff(u"Added shout"_s);
    QCOMPARE(studio.diffLines().filter(u"mortise_"_s), QStringList());
    tickStep(studio, u"shout"_s, u"mortise:no-transaction"_s);
    studio.screenshots(u"file-generated"_s);

    const QString file = u"migrations/0002_shout.up.sql"_s;
    const Dialect &dialect = dialectOf(project.database.url());
    const MigrationScript original = parseMigrationScript(project.read(file), dialect);
    const QString text = exportReviewed(studio, project.path(u"out.sql"_s));
    const MigrationScript exported = parseMigrationScript(text, dialect);
    QVERIFY(exported.isGenerated);
    const auto runs = [](const Step &step) { return std::pair(step.sql, step.transaction); };
    QVERIFY(std::ranges::equal(exported.steps, original.steps, {}, runs, runs));
    project.write(file, text);
    VERIFY_RUN(project.run(u"migrate --yes"_s), 0);
    QCOMPARE(project.database.value(u"SELECT shout FROM orders"_s), u"A"_s);
}

void ReviewPageTest::reviewsDroppedFilesWithNoDatabase() {
    const ProjectFolder folder;
    folder.write(u"1_tags.sql"_s, u"CREATE TABLE tags (n integer);"_s);
    folder.write(u"2_drop.sql"_s, u"CREATE INDEX by_n ON tags (n);\nDROP TABLE orders;"_s);
    Studio studio;
    studio.click("showReview");
    studio.screenshots(u"file-none"_s);
    dropOnWindow(studio, {folder.path(u"2_drop.sql"_s), folder.path(u"1_tags.sql"_s)});
    waitForReview(studio, u"With no database"_s);
    QCOMPARE(studio.itemsOf("reviewFiles"), (QStringList{u"1_tags.sql"_s, u"2_drop.sql"_s}));
    QVERIFY(studio.itemsOf("reviewFindings").value(0).startsWith(u"Destroys data, 2_drop.sql:2"_s));
    QVERIFY(!studio.itemsOf("reviewFindings").filter(u"Assumed: With no database"_s).isEmpty());
    MORTISE_VERIFY_HOLDS(studio.text("previewSql"), u"DROP TABLE"_s);
    QVERIFY(!child<QPushButton>(studio.window(), "rehearseReview")->isEnabled());
    studio.screenshots(u"file-no-database"_s);
    studio.selectItem("reviewFiles", u"1_tags"_s);
    studio.waitForDiff(u"Added tags"_s);

    // There, the table that the second file drops does not exist.
    const ScratchDatabase database(Engine::Sqlite, u"CREATE TABLE other (n integer)"_s);
    child<QAction>(studio.window(), "connections")->trigger();
    studio.type("address", database.url());
    click(studio.shown("addressDialog"), "accept");
    waitForReview(studio);
    QVERIFY(studio.itemsOf("reviewFindings").value(0).startsWith(u"Blocker, 2_drop.sql:2"_s));
}

void ReviewPageTest::reviewsABranch() {
    const OrdersProject orders(Engine::Sqlite);
    orders.file(u"db/1_tags.sql"_s, u"CREATE TABLE tags (n integer);"_s);
    MORTISE_VERIFY_STATUS(orders.folder.shell(uR"(set -e
        save() { git add . && git -c user.name=a -c user.email=a@example.com commit -qm "$1"; }
        git init -qb main && save first && git checkout -qb fax
        echo 'ALTER TABLE orders DROP COLUMN fax;' > db/2_fax.sql && save second && git checkout -q main)"_s),
                          0);
    Studio studio(orders.folder);
    child<QAction>(studio.window(), "reviewBranch")->trigger();
    QWidget *dialog = studio.shown("branchDialog");
    studio.type("branchFolder", orders.folder.path(u"db"_s));
    auto *head = child<QComboBox>(dialog, "branchHead");
    QVERIFY(eventually([&] { return head->findText(u"fax"_s) > 0; }));
    QCOMPARE(child<QComboBox>(dialog, "branchBase")->currentText(), u"main"_s);
    head->setCurrentIndex(head->findText(u"fax"_s));
    screenshot(dialog, u"branch"_s);
    click(dialog, "accept");
    waitForReview(studio);
    QCOMPARE(studio.text("reviewTitle"), u"fax since main"_s);
    QCOMPARE(studio.itemsOf("reviewFiles"), QStringList{u"2_fax.sql"_s});
    studio.waitForDiff(u"Dropped fax"_s);
    QVERIFY(!QFileInfo::exists(orders.folder.path(u"db/2_fax.sql"_s)));
}

void ReviewPageTest::rehearsesOnACopy() {
    QFETCH(Engine, engine);
    OrdersProject orders(engine, u"readOnly"_s);
    const QStringList before = orders.database.catalog();
    const QString unique = orders.file(u"2_unique.sql"_s, u"CREATE UNIQUE INDEX one_code ON orders (code);"_s);
    const QString mend = orders.file(u"1_mend.sql"_s, u"UPDATE orders SET code = 'B' WHERE id = 2;"_s);
    Studio studio(orders.folder);
    const auto rehearse = [&](const QStringList &paths) {
        studio.window()->review(paths);
        studio.click("rehearseReview");
        studio.confirm();
        return studio.waitForResult();
    };
    MORTISE_VERIFY_HOLDS(rehearse({unique}), u"The rehearsal failed"_s);
    MORTISE_VERIFY_HOLDS(studio.text("runResult").section(u'\n', 1, 1), u"unique"_s);
    studio.shown("offendingRows");
    studio.click("backToChanges");
    QVERIFY(studio.isShown("reviewPage"));
    MORTISE_VERIFY_HOLDS(rehearse({mend, unique}), u"The rehearsal passed"_s);
    QCOMPARE(studio.stepStates(), QStringList(2, u"Done"_s));
    studio.screenshots(u"file-rehearsal"_s);
    QCOMPARE(orders.database.catalog(), before);
    QCOMPARE(orders.database.value(u"SELECT count(DISTINCT code) FROM orders"_s), u"2"_s);
}

void ReviewPageTest::scansProductionOnlyWhenAsked() {
    const OrdersProject orders(Engine::Sqlite, u"production"_s);
    Studio studio(orders.folder);
    studio.window()->review({orders.file(u"unique.sql"_s, u"CREATE UNIQUE INDEX one_code ON orders (code);"_s)});
    waitForReview(studio, u"rows not"_s);
    QVERIFY(!studio.isShown("reviewNotice"));
    QVERIFY(QTest::qWaitForWindowActive(studio.window()));
    QTest::keyClick(studio.window()->windowHandle(), Qt::Key_F6);
    studio.waitForText("reviewVerdict", u"Cannot run"_s);
}

void ReviewPageTest::cancelsAScan() {
    OrdersProject orders(Engine::Postgres, u"production"_s);
    Studio studio(orders.folder);
    orders.database.execute(u"CREATE FUNCTION slow(bigint) RETURNS boolean IMMUTABLE LANGUAGE plpgsql AS "
                            "$$ BEGIN PERFORM pg_sleep(600); RETURN true; END $$"_s);
    studio.window()->review({orders.file(u"slow.sql"_s, u"ALTER TABLE orders ADD CHECK (slow(id));"_s)});
    const auto sleepers = [&] {
        return orders.database.value(u"SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep' AND "
                                     "datname = current_database()"_s);
    };
    waitForReview(studio, u"rows not"_s);
    studio.click("checkReviewRows");
    QVERIFY(eventually([&] { return sleepers() == u"1"; }));
    studio.waitForText("reviewNotice", u"Looking for rows"_s);
    studio.click("cancelReview");
    studio.waitForText("reviewNotice", u"The rows were not checked"_s);
    QVERIFY(eventually([&] { return sleepers() == u"0"; }));
    QCOMPARE(studio.itemsOf("reviewSteps").size(), 1);
}

void ReviewPageTest::saysWhyAFileCannotBeReviewed() {
    const OrdersProject orders(Engine::Sqlite);
    Studio studio(orders.folder);
    studio.window()->review({orders.file(u"broken.sql"_s, u"SELECT 1;\nROLLBACK;"_s)});
    const auto *placeholder = child<ui::EmptyState>(studio.window(), "reviewPlaceholder");
    QVERIFY(eventually([&] { return placeholder->text().contains(u"broken.sql cannot be reviewed. Line 2"_s); }));
    orders.file(u"broken.sql"_s, u"CREATE TABLE tags (n integer);"_s);
    waitForReview(studio);
}

void ReviewPageTest::fitsASmallScreen() {
    const OrdersProject orders(Engine::Postgres);
    Studio studio(orders.folder);
    const auto verifyFit = [&] {
        QCoreApplication::processEvents();
        // 1280×720, less a title bar and a banner.
        const QSize least = studio.window()->minimumSizeHint();
        QCOMPARE(least.expandedTo({1280, 640}), QSize(1280, 640));
        QCOMPARE(studio.window()->size(), QSize(1280, 720));
    };
    studio.window()->review({orders.file(u"fix.sql"_s, u"ALTER TABLE orders ADD CONSTRAINT one_code UNIQUE (code);\n"
                                                       "ALTER TABLE orders DROP fax;\n"
                                                       "CREATE INDEX ON orders (id, code);\n"_s)});
    waitForReview(studio);
    studio.shown("offendingRows");
    studio.shown("saferForm");
    verifyFit();
    studio.screenshots(u"file-crowded"_s);
    studio.click("rehearseReview");
    studio.confirm();
    MORTISE_VERIFY_HOLDS(studio.waitForResult(), u"The rehearsal failed"_s);
    verifyFit();
    studio.screenshots(u"file-refused"_s);
    for (const char *page : {"showChanges", "showDiagram", "showHistory", "showCompare", "showWelcome", "showReview"}) {
        child<QAction>(studio.window(), page)->trigger();
        verifyFit();
    }
}

MORTISE_TEST_SUITE(ReviewPageTest)

} // namespace mortise::test

#include "review_page_test.moc"

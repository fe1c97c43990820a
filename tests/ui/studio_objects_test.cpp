#include "tests/support/suite.h"
#include "tests/ui/studio_fixture.h"
#include "ui/diagram/canvas/diagram_view.h"
#include "ui/diagram/canvas/picture_export.h"
#include "ui/diagram/layout/position_file.h"
#include "ui/editor/editor_pane.h"
#include "ui/editor/schema_document.h"
#include "ui/editor/schema_index.h"

#include <QAction>
#include <QComboBox>
#include <QFile>
#include <QPlainTextEdit>
#include <QTabBar>
#include <QTest>
#include <QTextBlock>

using namespace mortise;
using namespace mortise::test;

/// Views, functions and the like, in each part of the studio.
class StudioObjectsTest : public QObject {
    Q_OBJECT
private slots:
    void comparesLineByLine_data() { addEngineRows(); }
    void comparesLineByLine();
    void leavesOutAndPrunes_data() { addEngineRows(); }
    void leavesOutAndPrunes();
    void keepsMembersWithTheirSubject();
    void keepsPartitionsUnderTheirTable();
    void showsATablesFacts();
    void showsATriggerOfAnUndeclaredTable();
    void admitsWhatWasNotCompared();
    void noticesAViewChangedElsewhere_data() { addEngineRows(); }
    void noticesAViewChangedElsewhere();
    void foldsAndSearchesThousands();
    void showsAnErrorInATemplate_data() { addEngineRows(); }
    void showsAnErrorInATemplate();
    void editsAnIncludedFile_data() { addEngineRows(); }
    void editsAnIncludedFile();
    void followsIncludedFilesOnDisk();
    void asksBeforeLosingAnIncludedFile();
    void drawsViews_data() { addEngineRows(); }
    void drawsViews();
};

namespace {

const QString billTable = u"export interface Bill {\n  id: number\n  total: number\n  memo?: string\n}\n"_s;

QString billsWith(const QString &sql) {
    return billTable + u"// @@manage(views)\n// @@sql\nexport const objects = String.raw`\n%1\n`\n"_s.arg(sql);
}

QString largeBills(int least, const QString &columns = u"id,\n  total"_s) {
    return u"CREATE VIEW large AS\nSELECT %1\nFROM bills\nWHERE total > %2;"_s.arg(columns).arg(least);
}

QPlainTextEdit *editorInFront(Studio &studio) {
    return studio.window()->findChild<ui::EditorPane *>()->textEdit();
}

QString lineAtCursor(Studio &studio) {
    return editorInFront(studio)->textCursor().block().text();
}

QString tabInFront(Studio &studio) {
    const auto *tabs = child<QTabBar>(studio.window(), "fileTabs");
    return tabs->tabText(tabs->currentIndex());
}

void triggerAction(Studio &studio, const char *action) {
    child<QAction>(studio.window(), action)->trigger();
}

bool diffComesToHold(Studio &studio, const QString &line) {
    return eventually([&] { return studio.diffLines().contains(line); });
}

QString markedWords(const ui::DiffSide &side) {
    QStringList words;
    for (const TextSpan &span : side.changedWords)
        words << span.in(side.definition).toString();
    return words.join(u' ');
}

/// A database that has the view `large`, which the project declares in sql/views.sql.
struct IncludingProject {
    explicit IncludingProject(Engine engine)
        : database(engine), folder(database, u"// @@include(./sql/*.sql)\n// @@manage(views)\n"_s + billTable) {
        createTables(database, billsWith(largeBills(100)));
        database.execute(u"INSERT INTO bills (id, total) VALUES (1, 150), (2, 5000)"_s);
        folder.write(u"sql/views.sql"_s, largeBills(100));
    }
    ScratchDatabase database;
    ProjectFolder folder;
};

void appendByKeys(Studio &studio, const QString &text) {
    editorInFront(studio)->moveCursor(QTextCursor::End);
    QTest::keyClick(editorInFront(studio), Qt::Key_Return);
    QTest::keyClicks(editorInFront(studio), text);
}

} // namespace

void StudioObjectsTest::comparesLineByLine() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine);
    createTables(database, billsWith(largeBills(100)));
    database.execute(u"INSERT INTO bills (id, total) VALUES (1, 150), (2, 5000)"_s);
    const ProjectFolder project(database, billsWith(largeBills(900)));
    Studio studio(project);
    QCOMPARE(studio.text("planStatus"), u"1 change"_s);
    QCOMPARE(studio.diffLines().filter(u"Changed "_s).size(), 2);
    const ui::DiffRow line = studio.diffRow(u"Changed WHERE"_s);
    QCOMPARE(markedWords(line.live), u"100"_s);
    QCOMPARE(markedWords(line.declared), u"900"_s);
    studio.selectDiffRow(u"Changed WHERE"_s);
    QCOMPARE(lineAtCursor(studio), u"CREATE VIEW large AS"_s);
    studio.screenshots(u"view-diff"_s);

    MORTISE_VERIFY_HOLDS(studio.apply(), u"in sync"_s);
    QCOMPARE(database.rows(u"SELECT id FROM large"_s), QStringList{u"2"_s});
    studio.waitForText("planStatus", u"In sync"_s);
}

void StudioObjectsTest::leavesOutAndPrunes() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine);
    createTables(database, billsWith(u"CREATE VIEW stale AS SELECT 1 AS a; CREATE VIEW spare AS SELECT 2 AS b"_s));
    const ProjectFolder project(database, billsWith(largeBills(100)));
    Studio studio(project);
    studio.selectDiffRow(u"Added large"_s);
    triggerAction(studio, "leaveChangeOut");
    studio.waitForText("planStatus", u"1 change left out"_s);
    QVERIFY(diffComesToHold(studio, u"Left out large"_s));
    QCOMPARE(studio.text("diffVerdict"), QString());

    child<QComboBox>(studio.window(), "diffFilter")->setCurrentText(u"Undeclared only"_s);
    QVERIFY(eventually([&] { return studio.diffLines().size() == 2; }));
    studio.pressDiffRow(u"Undeclared stale"_s);
    QVERIFY(diffComesToHold(studio, u"Dropped stale"_s));
    MORTISE_VERIFY_HOLDS(studio.apply(), u"1 change was left out"_s);
    QCOMPARE(database.rows(engine == Engine::Sqlite ? u"SELECT name FROM sqlite_schema WHERE type = 'view'"_s
                                                    : u"SELECT viewname FROM pg_views WHERE schemaname = 'public'"_s),
             QStringList{u"spare"_s});
}

void StudioObjectsTest::keepsMembersWithTheirSubject() {
    ScratchDatabase database(Engine::Postgres);
    const QString kept = largeBills(1) + u"CREATE FUNCTION bills() RETURNS trigger LANGUAGE plpgsql AS "
                                         "'BEGIN RETURN NEW; END';"_s;
    createTables(database, billsWith(kept));
    const ProjectFolder project(database, billsWith(kept + u"GRANT SELECT ON large TO PUBLIC;\n"
                                                           "CREATE POLICY own ON bills USING (true);\n"
                                                           "CREATE TRIGGER stamp BEFORE UPDATE ON bills "
                                                           "FOR EACH ROW EXECUTE FUNCTION bills();"_s));
    Studio studio(project);
    QCOMPARE(studio.text("planStatus"), u"3 changes"_s);
    QCOMPARE(studio.diffRow(u"Added grant to PUBLIC"_s).declared.definition, u"SELECT"_s);
    child<QComboBox>(studio.window(), "diffFilter")->setCurrentText(u"Changes only"_s);
    QVERIFY(eventually([&] { return !studio.diffLines().contains(u"Unchanged bills()"_s); }));
    QStringList names = studio.diffLines();
    names.removeIf([&](const QString &line) { return studio.diffRow(line).kind == ui::DiffRow::Kind::Line; });
    QCOMPARE(names.join(u", "_s), u"Unchanged bills, Added own, Added stamp, Unchanged large, Added grant to PUBLIC"_s);
    studio.click("apply");
    QVERIFY(eventually([&] {
        return std::ranges::any_of(studio.shown("confirmDialog")->findChildren<QWidget *>(), [](const QWidget *label) {
            return label->property("text").toString().contains(u"more access"_s);
        });
    }));
}

void StudioObjectsTest::keepsPartitionsUnderTheirTable() {
    const auto visits = [](const QString &more) {
        return u"export interface Visit {\n  year: number\n  source: string\n  // @@partitionBy(LIST (year))\n}\n"_s +
               billsWith(
                   u"CREATE TABLE visits_25 PARTITION OF visits FOR VALUES IN (2025) PARTITION BY LIST (source);\n"
                   "CREATE TABLE visits_rest PARTITION OF visits DEFAULT;\n"_s +
                   more);
    };
    const ScratchDatabase database(Engine::Postgres);
    createTables(database, visits({}));
    const ProjectFolder project(database,
                                visits(u"CREATE TABLE visits_web PARTITION OF visits_25 FOR VALUES IN ('web');\n"
                                       "CREATE INDEX rest_by_source ON visits_rest (source);"_s));
    Studio studio(project);
    const QStringList lines = studio.diffLines();
    const QStringList wanted{u"Unchanged visits"_s,      u"Unchanged visits_25"_s,  u"Added visits_web"_s,
                             u"Unchanged visits_rest"_s, u"Added rest_by_source"_s, u"Unchanged bills"_s};
    QStringList found = lines;
    found.removeIf([&](const QString &line) { return !wanted.contains(line); });
    QCOMPARE(found, wanted);
    QCOMPARE(studio.diffRow(u"visits_25"_s).kind, ui::DiffRow::Kind::Member);
    QCOMPARE(studio.diffRow(u"visits_web"_s).depth, 1);
    QCOMPARE(studio.diffRow(u"visits_web"_s).declared.definition, u"IN ('web')"_s);
    MORTISE_VERIFY_HOLDS(studio.diffRow(u"Unchanged visits"_s).live.definition, u"2 partitions"_s);

    QVERIFY(eventually([&] { return !studio.window()->findChild<ui::SchemaIndex *>()->outline().items.isEmpty(); }));
    studio.click("outline");
    studio.shown("locatorList");
    QCOMPARE(studio.itemsOf("locatorList").first(7).join(u' '),
             u"Visit year source visits_25 visits_web visits_rest Bill"_s);
    screenshot(studio.shown("locator"), u"outline-partitions"_s);
    studio.selectItem("locatorList", u"visits_web"_s);
    MORTISE_VERIFY_HOLDS(lineAtCursor(studio), u"visits_web"_s);
    studio.screenshots(u"partitions"_s);
}

void StudioObjectsTest::showsATablesFacts() {
    const auto billsCommented = [](const QString &comment, const QString &more) {
        return QString(billTable).replace(u"memo?: string"_s,
                                          u"memo?: string // @comment(\"%1\")%2"_s.arg(comment, more));
    };
    ScratchDatabase database(Engine::Postgres);
    createTables(database, billsCommented(u"Why so"_s, {}));
    const ProjectFolder project(
        database, billsCommented(u"Why not"_s, u"\n  // @@rowSecurity\n  // @@storage([fillfactor=70])"_s));
    Studio studio(project);
    studio.screenshots(u"table-facts"_s);
    QCOMPARE(studio.text("planStatus"), u"3 changes"_s);
    QCOMPARE(studio.diffLines().first(), u"Unchanged bills"_s);
    QCOMPARE(markedWords(studio.diffRow(u"Changed comment on memo"_s).declared), u"not"_s);
    studio.selectDiffRow(u"row security"_s);
    MORTISE_VERIFY_HOLDS(lineAtCursor(studio), u"@@rowSecurity"_s);
    MORTISE_VERIFY_HOLDS(studio.apply(), u"in sync"_s);
    QCOMPARE(database.value(u"SELECT col_description('bills'::regclass, 3)"_s), u"Why not"_s);
}

void StudioObjectsTest::showsATriggerOfAnUndeclaredTable() {
    ScratchDatabase database(Engine::Sqlite);
    createTables(database, billTable);
    database.execute(u"CREATE TABLE theirs (a integer)"_s);
    const ProjectFolder project(
        database,
        billsWith(u"CREATE TRIGGER bill AFTER INSERT ON theirs BEGIN INSERT INTO bills (total) VALUES (1); END;"_s));
    Studio studio(project);
    QVERIFY(studio.diffLines().contains(u"Undeclared theirs"_s));
    QVERIFY(diffComesToHold(studio, u"Added bill"_s));
}

void StudioObjectsTest::admitsWhatWasNotCompared() {
    ScratchDatabase database(Engine::Postgres);
    createTables(database, billsWith(largeBills(100)));
    database.execute(u"ALTER DATABASE \"%1\" SET default_transaction_read_only = on"_s.arg(database.name()));
    const ProjectFolder project(database, billsWith(largeBills(900)), u"readOnly"_s);
    Studio studio(project);
    QCOMPARE(studio.text("planStatus"), u"1 object not compared"_s);
    MORTISE_VERIFY_HOLDS(studio.text("diffVerdict"), u"could not be compared"_s);
    QVERIFY(studio.diffRow(u"Not compared large"_s).expanded);
    studio.screenshots(u"not-compared"_s);
}

void StudioObjectsTest::noticesAViewChangedElsewhere() {
    QFETCH(Engine, engine);
    IncludingProject project(engine);
    Studio studio(project.folder);
    QCOMPARE(studio.text("planStatus"), u"In sync"_s);
    project.database.execute(u"DROP VIEW large;"_s + largeBills(7));
    QVERIFY(eventually([&] {
        studio.workspace().checkForDrift();
        return studio.text("planStatus") == u"1 change";
    }));
}

void StudioObjectsTest::foldsAndSearchesThousands() {
    QString views;
    for (int number = 1; number <= 2000; ++number)
        views += u"CREATE VIEW v%1 AS SELECT id AS n%1x FROM bills;\n"_s.arg(number);
    ScratchDatabase database(Engine::Sqlite);
    createTables(database, billTable);
    database.execute(u"BEGIN; %1 COMMIT"_s.arg(views));
    const ProjectFolder project(database, billsWith(views + largeBills(1)));
    Studio studio(project);
    QCOMPARE(studio.diffLines().mid(0, 2), (QStringList{u"2,001 unchanged, from bills to v2000"_s, u"Added large"_s}));
    studio.type("diffSearch", u"N1234X"_s);
    QVERIFY(eventually([&] { return studio.diffLines().value(0) == u"Unchanged v1234"; }));
    MORTISE_VERIFY_HOLDS(studio.diffLines().join(u' '), u"n1234x"_s);
    QCOMPARE(studio.diffLines().filter(u"Unchanged v"_s).size(), 1);
}

void StudioObjectsTest::showsAnErrorInATemplate() {
    QFETCH(Engine, engine);
    const ScratchDatabase database(engine);
    const ProjectFolder project(database, billsWith(largeBills(100)));
    Studio studio(project);
    studio.typeAfter(u"WHERE total"_s, u"\nDELETE FROM bills;"_s);
    studio.waitForText("planStatus", u"The file has errors"_s);
    editorInFront(studio)->moveCursor(QTextCursor::Start);
    triggerAction(studio, "nextProblem");
    QCOMPARE(lineAtCursor(studio), u"DELETE FROM bills;"_s);
    QVERIFY(eventually([&] { return !studio.window()->findChild<ui::SchemaIndex *>()->outline().items.isEmpty(); }));
    triggerAction(studio, "toggleComment");
    QCOMPARE(lineAtCursor(studio), u"-- DELETE FROM bills;"_s);
    studio.waitForText("planStatus", u"2 changes"_s);
}

void StudioObjectsTest::editsAnIncludedFile() {
    QFETCH(Engine, engine);
    IncludingProject project(engine);
    Studio studio(project.folder);
    QVERIFY(!studio.isShown("fileTabs"));
    triggerAction(studio, "goToDeclaration");
    QCOMPARE(tabInFront(studio), u"views.sql"_s);

    appendByKeys(studio, u"CREATE VIEW small AS SELECT id FROM bills WHERE"_s);
    studio.waitForText("planStatus", u"The file has errors"_s);
    child<QTabBar>(studio.window(), "fileTabs")->setCurrentIndex(0);
    triggerAction(studio, "nextProblem");
    QCOMPARE(tabInFront(studio), u"views.sql •"_s);
    MORTISE_VERIFY_HOLDS(lineAtCursor(studio), u"VIEW small"_s);
    studio.screenshots(u"included-file"_s);

    editorInFront(studio)->moveCursor(QTextCursor::End);
    QTest::keyClicks(editorInFront(studio), u" total < 200;"_s);
    studio.waitForText("planStatus", u"1 change"_s);
    studio.waitForPlan();
    QCOMPARE(project.folder.read(u"sql/views.sql"_s), largeBills(100));
    QVERIFY(studio.window()->isWindowModified());

    MORTISE_VERIFY_HOLDS(studio.apply(), u"in sync"_s);
    QCOMPARE(project.database.rows(u"SELECT id FROM small"_s), QStringList{u"1"_s});
    MORTISE_VERIFY_HOLDS(project.folder.read(u"sql/views.sql"_s), u"WHERE total < 200;"_s);
    QVERIFY(!studio.window()->isWindowModified());
}

void StudioObjectsTest::followsIncludedFilesOnDisk() {
    const IncludingProject project(Engine::Sqlite);
    Studio studio(project.folder);
    project.folder.write(u"sql/views.sql"_s, largeBills(5));
    QVERIFY(diffComesToHold(studio, u"Changed large"_s));
    project.folder.write(u"sql/more.sql"_s, u"-- Another\nCREATE VIEW memos AS SELECT memo FROM bills;"_s);
    QVERIFY(diffComesToHold(studio, u"Added memos"_s));

    triggerAction(studio, "goToSymbol");
    QWidget *filter = studio.shown("locatorFilter");
    QTest::keyClicks(filter, u"larg"_s);
    QTest::keyClick(filter, Qt::Key_Return);
    QCOMPARE(tabInFront(studio), u"views.sql"_s);
    QCOMPARE(studio.text("outline").trimmed(), u"large"_s);

    studio.selectDiffRow(u"Added memos"_s);
    QCOMPARE(tabInFront(studio), u"more.sql"_s);
    QCOMPARE(editorInFront(studio)->textCursor().blockNumber(), 1);
    QCOMPARE(child<QTabBar>(studio.window(), "fileTabs")->count(), 2);

    QVERIFY(QFile::remove(project.folder.path(u"sql/more.sql"_s)));
    QVERIFY(eventually([&] { return !studio.isShown("fileTabs") && !studio.diffLines().contains(u"Added memos"_s); }));
    QVERIFY(!studio.window()->isWindowModified());
}

void StudioObjectsTest::asksBeforeLosingAnIncludedFile() {
    const IncludingProject project(Engine::Sqlite);
    Studio studio(project.folder);
    studio.selectDiffRow(u"Unchanged large"_s);
    appendByKeys(studio, u"CREATE VIEW memos AS SELECT memo FROM bills;"_s);
    studio.waitForText("planStatus", u"1 change"_s);

    project.folder.write(u"sql/views.sql"_s, u"-- Theirs\n"_s + largeBills(100));
    studio.waitForText("fileConflict", u"views.sql has changed on disk"_s);
    QVERIFY_THROWS_EXCEPTION(Error, studio.workspace().document().saveAll());
    QVERIFY(!studio.window()->close());
    click(studio.shown("confirmDialog"), "reject");

    triggerAction(studio, "closeFile");
    click(studio.shown("confirmDialog"), "alternative");
    studio.waitForText("planStatus", u"In sync"_s);
    MORTISE_VERIFY_HOLDS(project.folder.read(u"sql/views.sql"_s), u"Theirs"_s);
}

void StudioObjectsTest::drawsViews() {
    using namespace ui::diagram;
    QFETCH(Engine, engine);
    ScratchDatabase database(engine);
    createTables(database, billsWith(largeBills(100) + u"CREATE VIEW stale AS SELECT memo FROM bills"_s));
    const ProjectFolder project(database, billsWith(largeBills(100, u"id, total, memo AS note"_s) +
                                                    u"\nCREATE VIEW tally AS SELECT count(*) n FROM large"_s));
    Studio studio(project);
    triggerAction(studio, "showDiagram");
    studio.waitForText("diagramSummary", u"1 table · 3 views · 0 relations"_s);
    auto *view = child<DiagramView>(studio.window(), "diagramView");
    const Picture picture = view->picture();
    QStringList drawn;
    for (const Card &card : picture.cards.mid(1)) {
        drawn << card.name.name + u' ' + wordFor(card.pending);
        for (const ui::diagram::Row &row : card.rows)
            drawn << (row.column + u' ' + wordFor(row.pending)).trimmed();
    }
    for (const Relation &relation : picture.relations)
        drawn << picture.cards[relation.from].name.name + u" reads "_s + picture.cards[relation.to].name.name;
    QCOMPARE(drawn.join(u", "_s), u"large Changed, id, total, note New, tally New, n, stale Undeclared, memo, "
                                  "large reads bills, tally reads large, stale reads bills"_s);
    QCOMPARE(picture.cards[1].rows[2].type, u"text"_s);

    const Selection tally{{{}, u"tally"_s}, {}};
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->rectOf(tally).center());
    studio.waitForText("viewDefinition", u"count(*)"_s);
    studio.screenshots(u"views"_s);
    QTest::keyClick(view, Qt::Key_Down, Qt::ShiftModifier);
    QVERIFY(eventually([&] { return loadPositions(project.path(u"schema.diagram.json"_s)).contains(tally.table); }));
    exportPicture(view->picture(), Look(false), project.path(u"views.svg"_s));
    MORTISE_VERIFY_HOLDS(project.read(u"views.svg"_s), u"tally"_s);
    triggerAction(studio, "showSource");
    MORTISE_VERIFY_HOLDS(lineAtCursor(studio), u"VIEW tally"_s);

    triggerAction(studio, "showViews");
    studio.waitForText("diagramSummary", u"1 table · 0 relations"_s);
}

MORTISE_TEST_SUITE(StudioObjectsTest)
#include "studio_objects_test.moc"

#include "core/base/text_file.h"
#include "tests/support/suite.h"
#include "tests/ui/studio_fixture.h"
#include "ui/editor/schema_document.h"
#include "ui/welcome/project_opener.h"
#include "ui/workspace/settings.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>
#include <QTest>

using namespace mortise;
using namespace mortise::test;

class ProjectsTest : public QObject {
    Q_OBJECT
private slots:
    void opensTheShopExample();
    void opensTheBillingExample_data();
    void opensTheBillingExample();
    void makesAProjectFromADatabase_data() { addEngineRows(); }
    void makesAProjectFromADatabase();
    void explainsAProjectThatCannotBeOpened();
    void asksAboutUnsavedText();
    void connectsThroughTheDialog_data() { addEngineRows(); }
    void connectsThroughTheDialog();
    void keepsPasswordsOutOfFiles();
    void guardsProductionByAnyName();
    void reconnectsAfterALoss();
};

namespace {

QString notesSchema(const QString &extra = {}) {
    return u"export interface Note {\n  id: number\n  body: string\n%1}\n"_s.arg(extra);
}

void pasteInto(Studio &studio, const char *name, const QString &text) {
    studio.type(name, {});
    QApplication::clipboard()->setText(text);
    QTest::keyClick(studio.shown(name), Qt::Key_V, Qt::ControlModifier);
}

} // namespace

void ProjectsTest::opensTheShopExample() {
    Studio studio;
    QVERIFY(studio.isShown("welcomePage"));
    studio.screenshots(u"welcome"_s);
    studio.click("shopExample");
    studio.waitForPlan();
    QCOMPARE(studio.text("planStatus"), u"4 changes"_s);
    QVERIFY(studio.workspace().plan()->diff.undeclared.isEmpty());
    studio.screenshots(u"shop"_s);
    MORTISE_VERIFY_HOLDS(studio.apply(), u"in sync"_s);
    studio.screenshots(u"run-done"_s);
    studio.click("backToChanges");
    studio.waitForPlan();
    studio.screenshots(u"in-sync"_s);

    const QString first = studio.workspace().project().folder;
    studio.click("showWelcome");
    studio.click("shopExample");
    studio.waitForText("planStatus", u"4 changes"_s);
    studio.click("showWelcome");
    auto *recent = static_cast<QListWidget *>(studio.shown("recentProjects"));
    QVERIFY(eventually([&] { return recent->count() > 1 && recent->item(1)->text() == first; }));
    QTest::mouseClick(recent->viewport(), Qt::LeftButton, {}, recent->visualItemRect(recent->item(1)).center());
    studio.waitForText("planStatus", u"In sync"_s);
}

void ProjectsTest::opensTheBillingExample_data() {
    QTest::addColumn<QByteArray>("tile");
    QTest::newRow("file") << QByteArray("billingExample");
    QTest::newRow("server") << QByteArray("serverExample");
}

void ProjectsTest::opensTheBillingExample() {
    QFETCH(QByteArray, tile);
    Studio studio;
    studio.click(tile.constData());
    studio.waitForPlan();
    studio.screenshots(u"billing"_s);
    studio.pressDiffRow(u"the new name of"_s);
    studio.waitForPlan();
    QCOMPARE(studio.text("planStatus"), u"1 blocker"_s);
    QCOMPARE(studio.workspace().plan()->diff.undeclared.size(), 1);
    studio.click("checkRows");
    studio.waitForText("planStatus", u"2 blockers"_s);
    studio.waitForPlan();
    studio.pressDiffRow(u"Some rows of invoices break the check"_s);
    studio.waitForText("offendingCount", u"7 offending rows"_s);
    studio.screenshots(u"findings"_s);
}

void ProjectsTest::makesAProjectFromADatabase() {
    QFETCH(Engine, engine);
    const ScratchDatabase database(engine, u"CREATE TABLE \"Odd name\" (a integer PRIMARY KEY, b varchar(5) NOT NULL);"
                                           "CREATE VIEW firsts AS SELECT a FROM \"Odd name\""_s);
    const ProjectFolder parent;
    parent.write(u"taken/schema.ts"_s, u"mine"_s);
    Studio studio;
    studio.click("newProjectTile");
    QWidget *dialog = studio.shown("newProjectDialog");
    pasteInto(studio, "address", database.url());
    studio.type("projectFolder", parent.path(u"taken"_s));
    click(dialog, "accept");
    studio.waitForText("connectionVerdict", u"exists already"_s);
    QCOMPARE(parent.read(u"taken/schema.ts"_s), u"mine"_s);
    screenshot(dialog, u"new-project"_s);

    studio.type("projectFolder", parent.path(u"new one"_s));
    click(dialog, "accept");
    studio.waitForText("planStatus", u"In sync"_s);
    MORTISE_VERIFY_HOLDS(parent.read(u"new one/schema.ts"_s), u"Odd name"_s);
    QVERIFY(!parent.read(u"new one/schema.ts"_s).contains(u"CREATE VIEW"_s));

    child<QAction>(studio.window(), "newProject")->trigger();
    dialog = studio.shown("newProjectDialog");
    pasteInto(studio, "address", database.url());
    studio.type("projectFolder", parent.path(u"all"_s));
    child<QAbstractButton>(dialog, "importEverything")->click();
    click(dialog, "accept");
    QVERIFY(eventually([&] { return studio.diffLines().contains(u"Unchanged firsts"_s); }));
    studio.waitForText("planStatus", u"In sync"_s);
    MORTISE_VERIFY_HOLDS(parent.read(u"all/schema.ts"_s), u"@@manage(all)"_s);
}

void ProjectsTest::explainsAProjectThatCannotBeOpened() {
    const ProjectFolder project;
    project.write(u"schema.ts"_s, notesSchema());
    project.write(u"mortise.json"_s, u"{,}"_s);
    Studio studio;
    studio.window()->opener().open(project.path());
    studio.waitForText("errorText", u"not valid JSON"_s);
    QVERIFY(!studio.workspace().isOpen());
    click(studio.shown("errorDialog"), "accept");

    project.write(u"mortise.json"_s, u"{}"_s);
    studio.window()->opener().open(project.path(), u"nowhere"_s);
    studio.waitForText("connectionBanner", u"no environment named"_s);
    studio.window()->opener().open(project.path(), {}, {u"neither this nor that"_s});
    QCOMPARE(studio.workspace().state(), ui::Workspace::State::Failed);
    QVERIFY(studio.isShown("connectionBanner"));
}

void ProjectsTest::asksAboutUnsavedText() {
    const ScratchDatabase database(Engine::Sqlite);
    const ProjectFolder project(database, notesSchema());
    const ProjectFolder other(database, notesSchema());
    Studio studio(project);
    studio.typeAfter(u"body"_s, u" // kept"_s);
    QVERIFY(!studio.window()->close());
    click(studio.shown("confirmDialog"), "reject");
    studio.window()->opener().open(other.path());
    studio.confirm();
    MORTISE_VERIFY_HOLDS(project.read(u"schema.ts"_s), u"// kept"_s);

    studio.typeAfter(u"body"_s, u" // discarded"_s);
    QVERIFY(!studio.window()->close());
    studio.click("alternative");
    QVERIFY(eventually([&] { return !studio.window()->isVisible(); }));
    QCOMPARE(other.read(u"schema.ts"_s), notesSchema());
    QVERIFY(!Studio(other).workspace().document().canRecover());
}

void ProjectsTest::connectsThroughTheDialog() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine, u"CREATE TABLE other (a integer)"_s);
    const ProjectFolder project;
    project.write(u"schema.ts"_s, notesSchema());
    Studio studio;
    studio.click("openFileTile");
    answerFileDialog(studio.window(), project.path(u"schema.ts"_s));
    studio.shown("diffConnect");
    studio.screenshots(u"not-connected"_s);
    studio.click("diffConnect");
    QWidget *dialog = studio.shown("connectionDialog");
    click(dialog, "accept");
    studio.waitForText("connectionVerdict", u"Paste an address"_s);

    pasteInto(studio, "address", database.url());
    const char *field = engine == Engine::Postgres ? "field_dbname" : "field_path";
    QCOMPARE(studio.text(field), database.name());
    studio.type(field, database.name() + u"_missing"_s);
    studio.click("testConnection");
    studio.waitForText("connectionVerdict", u"_missing"_s);
    studio.type(field, database.name());
    studio.click("testConnection");
    studio.waitForText("connectionVerdict", u"Connected to"_s);
    studio.type("environmentName", u"staging"_s);
    studio.click("readOnly");
    screenshot(dialog, u"connections-%1"_s.arg(QLatin1StringView(QTest::currentDataTag())));
    click(dialog, "accept");
    studio.waitForPlan();
    MORTISE_VERIFY_HOLDS(studio.text("environmentButton"), u"read-only"_s);
    QVERIFY(!child<QPushButton>(studio.window(), "apply")->isEnabled());
    MORTISE_VERIFY_STATUS(project.run({u"plan"_s, u"--env"_s, u"staging"_s, u"--exit-code"_s}), 2);
}

void ProjectsTest::keepsPasswordsOutOfFiles() {
    postgres::LocalCluster cluster(testClusterOptions());
    addRoleWithPassword(cluster);
    const ProjectFolder project;
    project.write(u"schema.ts"_s, notesSchema());
    {
        Studio studio;
        studio.window()->opener().open(project.path());
        studio.click("diffConnect");
        pasteInto(studio, "address", cluster.url(u"postgres"_s, u"ann"_s) + u"&password=open%20sesame"_s);
        QVERIFY(!studio.text("address").contains(u"sesame"_s));
        QCOMPARE(studio.text("password"), u"open sesame"_s);
        studio.click("rememberPassword");
        click(studio.shown("connectionDialog"), "accept");
        studio.waitForPlan();
        studio.waitForText("statusMessage", u"The keychain did not take the password"_s); // there is none here
    }
    QVERIFY(!project.read(u"mortise.json"_s).contains(u"sesame"_s));

    Studio studio;
    studio.window()->opener().open(project.path());
    studio.type("password", u"wrong"_s);
    click(studio.shown("passwordDialog"), "accept");
    studio.type("password", u"open sesame"_s);
    screenshot(studio.shown("passwordDialog"), u"password"_s);
    click(studio.shown("passwordDialog"), "accept");
    studio.waitForPlan();
    QSettings settings;
    settings.sync();
    QVERIFY(!readTextFile(settings.fileName()).text.contains(u"sesame"_s));
}

void ProjectsTest::guardsProductionByAnyName() {
    const ScratchDatabase database(Engine::Postgres);
    const ProjectFolder project(database, notesSchema(), u"production"_s);
    Studio studio;
    studio.window()->opener().open(project.path(), {}, {database.url()});
    studio.waitForPlan();
    QVERIFY(studio.isShown("productionBanner"));
    studio.screenshots(u"production"_s);
    studio.click("apply");
    QVERIFY(!child<QPushButton>(studio.shown("confirmDialog"), "accept")->isEnabled());
    studio.confirm(database.name());
    MORTISE_VERIFY_HOLDS(studio.waitForResult(), u"in sync"_s);
}

void ProjectsTest::reconnectsAfterALoss() {
    ScratchDatabase database(Engine::Postgres);
    const ProjectFolder project(database, notesSchema());
    Studio studio(project);
    database.execute(u"SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = current_database() "
                     "AND pid <> pg_backend_pid() AND backend_type = 'client backend'"_s);
    studio.click("refresh");
    studio.waitForText("planStatus", u"Connection lost"_s);
    QVERIFY(!child<QPushButton>(studio.window(), "apply")->isEnabled());
    studio.screenshots(u"connection-lost"_s);
    studio.click("reconnect");
    studio.waitForPlan();
    QVERIFY(!studio.isShown("connectionBanner"));
    MORTISE_VERIFY_HOLDS(studio.apply(), u"in sync"_s);
}

MORTISE_TEST_SUITE(ProjectsTest)
#include "projects_test.moc"

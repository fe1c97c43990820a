#include "tests/support/suite.h"
#include "tests/ui/studio_fixture.h"
#include "ui/backfill/backfill_draft.h"
#include "ui/backfill/rate_chart.h"
#include "ui/editor/schema_document.h"
#include "ui/widgets/notices.h"
#include "ui/widgets/rows_grid.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QTest>
#include <QWizard>

using namespace mortise;
using namespace mortise::test;

class BackfillWizardTest : public QObject {
    Q_OBJECT
private slots:
    void runsALookup_data() { addEngineRows(); }
    void runsALookup();
    void takesOnlyWhatAConstantNeeds_data() { addEngineRows(); }
    void takesOnlyWhatAConstantNeeds();
    void takesTheRenamesThatALookupReads_data() { addEngineRows(); }
    void takesTheRenamesThatALookupReads();
    void leavesAViewForLater_data() { addEngineRows(); }
    void leavesAViewForLater();
    void writesEachWayOutIntoTheFile();
    void refusesValuesThatDoNotWork_data() { addEngineRows(); }
    void refusesValuesThatDoNotWork();
    void pausesCancelsAndResumes_data() { addEngineRows(); }
    void pausesCancelsAndResumes();
    void keepsTheTriggerAndAborts();
    void estimatesWithTheConnectionsThatRun();
};

namespace {

QString ticketSchema(const QString &extra = {}) {
    return u"export interface Venue {\n  id: number\n  city: string\n}\n"
           "export interface Ticket {\n  id: number\n  venueId: number // @references(Venue)\n  seat?: string\n%1}\n"_s
               .arg(extra);
}

/// Tickets, each with a seat except number 900, and a file that adds the required column `city` to them.
struct TicketProject {
    explicit TicketProject(Engine engine, int rows = 1000, const QString &extra = {})
        : database(engine), folder(database, ticketSchema(u"  city: string\n"_s + extra)) {
        createTables(database, ticketSchema());
        database.execute(
            u"INSERT INTO venues (id, city) VALUES (1, 'Oslo'), (2, 'Lima');"
            "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < %1) "
            "INSERT INTO tickets (id, venue_id, seat) SELECT i, 1 + i % 2, 'S' || nullif(i, 900) FROM n; ANALYZE"_s.arg(
                rows));
    }
    ScratchDatabase database;
    ProjectFolder folder;
};

/// The same file with three of its tables' columns renamed, and one column added to the venues.
void renameColumns(const TicketProject &project) {
    project.folder.write(
        u"schema.ts"_s,
        project.folder.read(u"schema.ts"_s)
            .replace(u"city: string\n}\nexport"_s, u"town: string // @was(city)\n  seat?: string\n}\nexport"_s)
            .replace(u"seat?: string\n  city"_s, u"town?: string // @was(seat)\n  city"_s)
            .replace(u"Ticket {\n  id: number"_s, u"Ticket {\n  code: number // @id @was(id)"_s));
}

QWizard *openWizard(Studio &studio) {
    studio.pressDiffRow(u"Cannot add required column"_s);
    return static_cast<QWizard *>(studio.shown("backfillWizard"));
}

void pressWizard(const QWizard *wizard, QWizard::WizardButton which) {
    QAbstractButton *button = wizard->button(which);
    if (!eventually([&] { return button->isVisible() && button->isEnabled(); }))
        throw Error(
            u"The wizard never offered '%1' on page %2."_s.arg(button->text(), QString::number(wizard->currentId())));
    QTest::mouseClick(button, Qt::LeftButton);
}

void chooseItem(Studio &studio, const char *name, const QString &part) {
    auto *box = static_cast<QComboBox *>(studio.shown(name));
    box->setCurrentIndex(box->findText(part, Qt::MatchContains));
}

/// Leaves the wizard on the page of the pace.
QWizard *chooseConstant(Studio &studio, const QString &value) {
    QWizard *wizard = openWizard(studio);
    pressWizard(wizard, QWizard::NextButton);
    studio.type("constantValue", value);
    pressWizard(wizard, QWizard::NextButton);
    return wizard;
}

void runWizard(Studio &studio, const QWizard *wizard) {
    pressWizard(wizard, QWizard::NextButton);
    pressWizard(wizard, QWizard::FinishButton);
    studio.confirm();
}

} // namespace

void BackfillWizardTest::runsALookup() {
    QFETCH(Engine, engine);
    TicketProject project(engine, 1000, u"  note?: string\n"_s);
    Studio studio(project.folder);
    QWizard *wizard = openWizard(studio);
    MORTISE_VERIFY_HOLDS(studio.text("blockedReason"), u"1,000 rows"_s);
    screenshot(wizard, u"wizard-1"_s);
    pressWizard(wizard, QWizard::NextButton);
    chooseItem(studio, "valueSource", u"lookup"_s);
    studio.waitForText("valueVerdict", u"SELECT"_s);
    const Rows rows = child<ui::RowsGrid>(wizard, "valuePreview")->rows();
    QCOMPARE(rows.rows.first().last().value_or(QString()), u"Lima"_s);
    screenshot(wizard, u"wizard-2"_s);
    pressWizard(wizard, QWizard::NextButton);
    QCOMPARE(studio.isShown("replicaLag"), engine == Engine::Postgres);
    screenshot(wizard, u"wizard-3"_s);
    pressWizard(wizard, QWizard::NextButton);
    studio.waitForText("scriptVerdict", u"Every row gets a value"_s);
    MORTISE_VERIFY_HOLDS(studio.text("backfillSql"), u"UPDATE"_s);
    screenshot(wizard, u"wizard-4"_s);
    pressWizard(wizard, QWizard::CustomButton1);
    answerFileDialog(wizard, project.folder.path(u"fill.sql"_s));
    studio.waitForText("statusMessage", u"fill.sql"_s);
    MORTISE_VERIFY_HOLDS(project.folder.read(u"fill.sql"_s), u"UPDATE"_s);

    pressWizard(wizard, QWizard::FinishButton);
    studio.confirm();
    MORTISE_VERIFY_HOLDS(studio.waitForResult(), u"1 change was left out"_s);
    QCOMPARE(project.database.rows(u"SELECT venue_id, city, count(*) FROM tickets GROUP BY 1, 2 ORDER BY 1"_s),
             (QStringList{u"1|Oslo|500"_s, u"2|Lima|500"_s}));
    QVERIFY(!project.database.catalog().join(u'\n').contains(u"_mortise"_s));
    studio.waitForPlan();
    QCOMPARE(studio.text("planStatus"), u"1 change"_s);
}

void BackfillWizardTest::takesOnlyWhatAConstantNeeds() {
    QFETCH(Engine, engine);
    TicketProject project(engine);
    renameColumns(project);
    Studio studio(project.folder);
    const QWizard *wizard = chooseConstant(studio, u"Bern"_s);
    pressWizard(wizard, QWizard::NextButton);
    studio.waitForText("backfillCompanions", u"Only tickets.city changes."_s);
    studio.click("backfillAlone");
    studio.waitForText("backfillCompanions", u"venues.city"_s);
    studio.click("backfillAlone");
    pressWizard(wizard, QWizard::FinishButton);
    studio.confirm();
    MORTISE_VERIFY_HOLDS(studio.waitForResult(), u"Every step is applied"_s);
    QCOMPARE(project.database.value(u"SELECT count(t.id), count(t.seat), min(v.city) FROM tickets t "
                                    "JOIN venues v ON v.id = t.venue_id WHERE t.city = 'Bern'"_s),
             u"1000|999|Lima"_s);
}

void BackfillWizardTest::takesTheRenamesThatALookupReads() {
    QFETCH(Engine, engine);
    TicketProject project(engine);
    renameColumns(project);
    Studio studio(project.folder);
    QWizard *wizard = openWizard(studio);
    pressWizard(wizard, QWizard::NextButton);
    chooseItem(studio, "valueSource", u"SQL"_s);
    studio.type("sqlValue", u"(SELECT v.town FROM venues v WHERE v.id = venue_id)"_s);
    pressWizard(wizard, QWizard::NextButton);
    pressWizard(wizard, QWizard::NextButton);
    studio.waitForText("scriptVerdict", u"Every row gets a value"_s);
    const QStringList companions = studio.text("backfillCompanions").split(u'\n').mid(1);
    QCOMPARE(companions.size(), 1);
    MORTISE_VERIFY_HOLDS(companions.first(), u"venues.city"_s);
    screenshot(wizard, u"wizard-needs"_s);
    pressWizard(wizard, QWizard::FinishButton);
    studio.confirm();
    MORTISE_VERIFY_HOLDS(studio.waitForResult(), u"Every step is applied"_s);
    QCOMPARE(project.database.value(u"SELECT count(t.id), count(t.seat) FROM tickets t "
                                    "JOIN venues v ON v.id = t.venue_id WHERE t.city = v.town"_s),
             u"1000|999"_s);
}

void BackfillWizardTest::leavesAViewForLater() {
    QFETCH(Engine, engine);
    TicketProject project(engine);
    project.folder.write(u"schema.ts"_s,
                         project.folder.read(u"schema.ts"_s) +
                             u"// @@sql\nconst v = `CREATE VIEW cities AS SELECT city FROM tickets`\n"_s);
    Studio studio(project.folder);
    runWizard(studio, chooseConstant(studio, u"Rome"_s));
    MORTISE_VERIFY_HOLDS(studio.waitForResult(), u"1 change was left out"_s);
    QCOMPARE(project.database.value(u"SELECT DISTINCT city FROM tickets"_s), u"Rome"_s);
    QVERIFY_THROWS_EXCEPTION(Error, project.database.rows(u"SELECT * FROM cities"_s));
}

void BackfillWizardTest::writesEachWayOutIntoTheFile() {
    TicketProject project(Engine::Sqlite);
    Studio studio(project.folder);
    ui::SchemaDocument &document = studio.workspace().document();
    const auto takeEdit = [&] {
        studio.waitForPlan();
        const QString text = studio.workspace().plan()->blockers.isEmpty() ? document.text() : u"still blocked"_s;
        document.reload();
        studio.waitForPlan();
        return text;
    };

    QWizard *wizard = openWizard(studio);
    studio.click("remedyOptional");
    pressWizard(wizard, QWizard::FinishButton);
    MORTISE_VERIFY_HOLDS(takeEdit(), u"city?: string"_s);

    wizard = openWizard(studio);
    studio.click("remedyDefault");
    pressWizard(wizard, QWizard::NextButton);
    QVERIFY(eventually([&] { return wizard->focusWidget() == studio.shown("constantValue"); }));
    studio.type("constantValue", u"it's"_s);
    pressWizard(wizard, QWizard::FinishButton);
    MORTISE_VERIFY_HOLDS(takeEdit(), u"@default('it''s')"_s);

    wizard = chooseConstant(studio, u"007"_s);
    pressWizard(wizard, QWizard::NextButton);
    pressWizard(wizard, QWizard::CustomButton2);
    MORTISE_VERIFY_HOLDS(takeEdit(), u"@backfill('007')"_s);
}

void BackfillWizardTest::refusesValuesThatDoNotWork() {
    QFETCH(Engine, engine);
    TicketProject project(engine);
    Studio studio(project.folder);
    QWizard *wizard = openWizard(studio);
    pressWizard(wizard, QWizard::NextButton);
    chooseItem(studio, "valueSource", u"SQL"_s);
    studio.type("sqlValue", u"no_such_column"_s);
    studio.waitForText("valueVerdict", u"no_such_column"_s);
    QVERIFY(!wizard->button(QWizard::NextButton)->isEnabled());

    // The one row with no seat is not among those of the preview, so only the full check finds it.
    chooseItem(studio, "valueSource", u"Another column"_s);
    chooseItem(studio, "columnValue", u"seat"_s);
    pressWizard(wizard, QWizard::NextButton);
    pressWizard(wizard, QWizard::NextButton);
    studio.waitForText("scriptVerdict", u"blocked"_s);
    QCOMPARE(child<ui::RowsGrid>(wizard, "offendingRows")->rows().scalar(), u"900"_s);
    QVERIFY(!wizard->button(QWizard::FinishButton)->isEnabled());
    screenshot(wizard, u"wizard-blocked"_s);
}

void BackfillWizardTest::pausesCancelsAndResumes() {
    QFETCH(Engine, engine);
    TicketProject project(engine, qEnvironmentVariableIsSet("MORTISE_SCREENSHOTS") ? 200'000 : 40'000);
    const QString filled = u"SELECT count(city) FROM tickets"_s;
    {
        Studio studio(project.folder);
        const QWizard *wizard = chooseConstant(studio, u"Rome"_s);
        studio.click("paceGentle");
        runWizard(studio, wizard);
        const auto *chart = studio.shown("fillMonitor")->findChild<ui::RateChart *>();
        QVERIFY(
            eventually([&] { return std::ranges::any_of(chart->samples(), [](double rate) { return rate > 0; }); }));
        studio.screenshots(u"run-backfill"_s);
        studio.click("pauseRun");
        QCOMPARE(studio.text("pauseRun"), u"Resume"_s);
        const auto *history = child<ui::EmptyState>(studio.window(), "historyPlaceholder");
        child<QAction>(studio.window(), "showHistory")->trigger();
        QCOMPARE(history->title(), u"Waiting for the run"_s);
        child<QAction>(studio.window(), "showRun")->trigger();
        QTest::qWait(200); // for a batch that has begun
        const QString atPause = project.database.value(filled);
        QTest::qWait(1200); // longer than the rest between two batches
        QCOMPARE(project.database.value(filled), atPause);
        studio.click("pauseRun");
        QVERIFY(eventually([&] { return project.database.value(filled) != atPause; }));
        studio.click("cancelRun");
        MORTISE_VERIFY_HOLDS(studio.waitForResult(), u"The rows filled so far are saved."_s);
        QVERIFY(studio.stepStates().contains(u"Partly done"_s));
        QVERIFY(eventually([&] { return history->title() == u"No migrations yet"; }));
    }
    Studio reopened(project.folder);
    MORTISE_VERIFY_HOLDS(reopened.text("openBackfill"), u"tickets.city is not finished"_s);
    reopened.screenshots(u"open-backfill"_s);
    reopened.click("finishBackfill");
    reopened.confirm();
    MORTISE_VERIFY_HOLDS(reopened.waitForResult(), u"Every row has its value"_s);
    reopened.waitForText("planStatus", u"In sync"_s);
    QVERIFY(!reopened.isShown("openBackfill"));
    QCOMPARE(project.database.rows(u"SELECT DISTINCT city FROM tickets"_s), QStringList(u"Rome"_s));
}

void BackfillWizardTest::keepsTheTriggerAndAborts() {
    TicketProject project(Engine::Postgres);
    const QStringList before = project.database.catalog();
    Studio studio(project.folder);
    const QWizard *wizard = chooseConstant(studio, u"Rome"_s);
    studio.click("keepFillTrigger");
    runWizard(studio, wizard);
    MORTISE_VERIFY_HOLDS(studio.waitForResult(), u"Done"_s);
    QCOMPARE(project.database.value(u"INSERT INTO tickets (id, venue_id) VALUES (5000, 1) RETURNING city"_s),
             u"Rome"_s);
    studio.waitForText("openBackfill", u"has filled every row"_s);
    studio.click("abortBackfill");
    studio.confirm(project.database.name());
    MORTISE_VERIFY_HOLDS(studio.waitForResult(), u"is removed"_s);
    QCOMPARE(project.database.catalog(), before);
}

void BackfillWizardTest::estimatesWithTheConnectionsThatRun() {
    const auto seconds = [](const QString &dialect, const Pace &pace) {
        Table table{.name = {{}, u"tickets"_s}};
        table.facts.estimatedRows = 1'200'000;
        Plan plan;
        plan.dialect = dialect;
        plan.renamed.tables << table;
        const ui::BackfillDraft draft{std::make_shared<Plan>(plan), {ObjectRef::Kind::Column, table.name, u"city"_s}};
        return draft.estimate(pace).value_or(std::chrono::milliseconds(0)).count() / 1000;
    };
    QCOMPARE(seconds(u"postgres"_s, {}), 6);
    QCOMPARE(seconds(u"sqlite"_s, {}), 11);
    QCOMPARE(seconds(u"postgres"_s, {.pause = std::chrono::milliseconds(50)}), 23);
}

MORTISE_TEST_SUITE(BackfillWizardTest)
#include "backfill_wizard_test.moc"

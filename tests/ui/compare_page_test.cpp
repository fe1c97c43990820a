#include "tests/support/suite.h"
#include "tests/ui/studio_fixture.h"

#include <QComboBox>
#include <QTest>

namespace mortise::test {

class ComparePageTest : public QObject {
    Q_OBJECT
private slots:
    void comparesTwoEnvironments_data() { addEngineRows(); }
    void comparesTwoEnvironments();
    void asksForThePasswordOfASide();
};

namespace {

const QString shelfTable = u"CREATE TABLE shelves (id bigint NOT NULL, label text);"_s;

void listEnvironments(const ProjectFolder &project, const QString &live, const QString &staging) {
    project.write(u"schema.ts"_s, u"export interface Crate {\n  id: number\n}\n"_s);
    saveProject({.folder = project.path(),
                 .environments = {{.name = u"live"_s, .database = live, .readOnly = true}, {u"staging"_s, staging}},
                 .defaultEnvironment = u"live"_s});
}

} // namespace

void ComparePageTest::comparesTwoEnvironments() {
    QFETCH(Engine, engine);
    ScratchDatabase live(engine, shelfTable + u"CREATE TABLE leftovers (n integer);"_s);
    ScratchDatabase staging(engine, shelfTable + u"ALTER TABLE shelves ADD COLUMN aisle integer;"
                                                 "CREATE VIEW labels AS SELECT label FROM shelves;"_s);
    const QStringList before = live.catalog() + staging.catalog();
    const ProjectFolder project;
    listEnvironments(project, live.url(), staging.url());
    Studio studio(project);
    studio.click("showCompare");
    studio.screenshots(u"compare-empty"_s);
    studio.click("compare");
    studio.waitForText("comparisonVerdict", u"3 changes lead from live to staging"_s);
    studio.testModels();
    for (const QString &line : {u"Added aisle"_s, u"Added labels"_s, u"Dropped leftovers"_s})
        studio.waitForDiff(line);
    studio.selectDiffRow(u"Added aisle"_s);
    studio.screenshots(u"compare"_s);
    studio.click("swapSides");
    studio.waitForText("comparisonVerdict", u"from staging to live"_s);
    studio.waitForDiff(u"Dropped aisle"_s);
    QCOMPARE(live.catalog() + staging.catalog(), before);

    studio.click("exportComparison");
    answerFileDialog(studio.window(), project.path(u"out.sql"_s));
    studio.waitForText("statusMessage", u"out.sql"_s);
    MORTISE_VERIFY_STATUS(staging.runScript(project.read(u"out.sql"_s)), 0);
    studio.click("compare");
    studio.waitForText("comparisonVerdict", u"staging and live have the same schema"_s);

    child<QComboBox>(studio.window(), "compareTo")->setCurrentText(u"schema.ts"_s);
    studio.click("compare");
    studio.waitForText("comparisonVerdict", u"from staging to schema.ts"_s);
    studio.waitForDiff(u"Added crates"_s);
}

void ComparePageTest::asksForThePasswordOfASide() {
    postgres::LocalCluster cluster(testClusterOptions());
    addRoleWithPassword(cluster);
    const ScratchDatabase live(Engine::Postgres, shelfTable);
    const ProjectFolder project;
    listEnvironments(project, live.url(), cluster.url(u"postgres"_s, u"ann"_s));
    Studio studio(project);
    studio.click("showCompare");
    studio.click("compare");
    for (const QString &password : {u"wrong"_s, u"open sesame"_s}) {
        studio.type("password", password);
        click(studio.shown("passwordDialog"), "accept");
    }
    studio.waitForText("comparisonVerdict", u"from live to staging"_s);
    studio.waitForDiff(u"Dropped shelves"_s);
}

MORTISE_TEST_SUITE(ComparePageTest)

} // namespace mortise::test

#include "compare_page_test.moc"

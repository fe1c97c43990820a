#include "core/base/tr.h"
#include "core/history/authoring.h"
#include "core/project/engines.h"
#include "tests/support/history_project.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

class ExportScriptTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase_data() { addEngineRows(); }
    void reachesWhatApplyReaches();
    void holdsNoStatementWhenBlocked();
};

namespace {

// The name would end a comment, a dollar-quoted body and a string, and would be a client's command.
const QString awkwardTable = u"CREATE TABLE items (id integer PRIMARY KEY, \"$$'*/\nSELECT absent;\n\\q\n.quit\" text);"
                             "INSERT INTO items VALUES (1, 'kept')"_s;

Plan planToItems(Session &session, const QString &fields, const QStringList &renames = {}) {
    const QString text = u"interface Item {\n  // @@table(items)\n  id: number // @type(integer)\n%1\n}"_s.arg(fields);
    return session.plan(readSchema(text, u"schema.ts"_s, {{}, {&session.dialect().syntax()}}).schema.value(),
                        {.diff = {.renames = renames}});
}

} // namespace

void ExportScriptTest::reachesWhatApplyReaches() {
    QFETCH_GLOBAL(Engine, engine);
    ScratchDatabase applied(engine, awkwardTable);
    ScratchDatabase exported(engine, awkwardTable);
    ScratchDatabase migrated(engine, awkwardTable);
    Session session(applied.url());
    const QString fields = u"  name?: string // @index\n  code: string // @backfill(name || '$$') @unique"_s;
    const QStringList renames{u"items.$$'*/\nSELECT absent;\n\\q\n.quit=name"_s};
    const Plan plan = planToItems(session, fields, renames);
    const QString key = reviewKey(plan.steps.first());
    const Review review{{key}, {{key, u"fine\r\n-- mortise:no-transaction\rSELECT absent;\n*/ $$ \\q"_s}}};
    const QString script = exportScript(plan, session.dialect(), review);
    QVERIFY(script.contains(plan.fingerprint));
    QVERIFY(script.contains(u"Steps reviewed: 1 of"));
    QVERIFY(script.contains(u"-- Note: fine"));

    applied.execute(u"INSERT INTO items VALUES (2, 'more')"_s);
    session.refresh();
    QCOMPARE(exportScript(planToItems(session, fields, renames), session.dialect(), review), script);
    const Outcome outcome = session.apply(plan);
    QVERIFY2(outcome.ok(), qPrintable(outcome.report(plan.steps)));
    const QStringList expected = applied.catalog().filter(u"items"_s);

    VERIFY_RUN(exported.runScript(script), 0);
    QCOMPARE(exported.catalog().filter(u"items"_s), expected);
    const ProgramResult again = exported.runScript(script);
    if (engine == Engine::Postgres)
        VERIFY_RUN(again, 0);
    QCOMPARE(exported.catalog().filter(u"items"_s), expected);
    QCOMPARE(exported.value(u"SELECT name, code FROM items"_s), u"kept|kept$$"_s);

    VERIFY_RUN(migrated.runScript(upBody(plan, session.dialect(), review)), 0);
    QCOMPARE(migrated.catalog().filter(u"items"_s), expected);
}

void ExportScriptTest::holdsNoStatementWhenBlocked() {
    QFETCH_GLOBAL(Engine, engine);
    const ScratchDatabase database(engine, awkwardTable);
    Session session(database.url());
    const QString script =
        exportScript(planToItems(session, u"  extra?: string\n  needed: string"_s), session.dialect());
    QVERIFY(script.contains(u"cannot add required column items.needed"));
    QVERIFY(session.dialect().splitScript(script).isEmpty());
}

MORTISE_TEST_SUITE(ExportScriptTest)

} // namespace mortise::test

#include "export_script_test.moc"

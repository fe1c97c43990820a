#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "tests/database/cases/inspector.h"
#include "tests/database/evolving_objects.h"
#include "tests/database/evolving_tables_sql.h"
#include "tests/database/sqlite_fixture.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>
#include <QTextStream>

using namespace mortise;
using namespace mortise::test;

/// Evolves random schemas with rows and objects, and compares each with a database that plain SQL has built.
/// MORTISE_TEST_SEEDS says how many on each engine, and MORTISE_TEST_FIRST_SEED
/// where to start.
class EvolutionTest : public QObject {
    Q_OBJECT

private slots:
    void reachesTheDirectBuild_data();
    void reachesTheDirectBuild();
    void triesEveryKindOfChange();
};

namespace {

constexpr int roundsOfEvolution = 8;
constexpr int quickSeeds = 6;

QStringList evolveAll(evolution::Design &design, evolution::Objects &objects, QRandomGenerator &random) {
    const QStringList changes = evolution::evolve(design, random);
    return changes + evolution::evolve(objects, design, random);
}

/// From pg_dump, or from SQLite's catalog. A renamed table keeps the name of its sequence.
QStringList schemaLines(const ScratchDatabase &database) {
    static const QRegularExpression sequenceName(u"SEQUENCE NAME .* START"_s);
    return Inspector(database).schema(Names::Hidden).replaceInStrings(sequenceName, u"START"_s);
}

/// Returns the SQL that it ran.
QString evolveTo(ScratchDatabase &database, const QString &text, Route route) {
    Session session(database.url());
    const Schema declared = schemaFromText(text, session.dialect().name());
    const PlanOptions options{.diff = {.prune = true}};
    Plan plan = session.plan(declared, options);
    session.preflight(plan);
    const QString script = exportScript(plan, session.dialect());
    if (!plan.blockers.isEmpty())
        throw Error(script);
    if (route == Route::Script) {
        if (const ProgramResult result = database.runScript(script); result.status != 0)
            throw Error(result.err + script);
        database.runScript(script); // a second run must do no harm
    } else if (const Outcome outcome = session.apply(plan, {.pace = {.batchSize = 3}, .confirmDestroy = true});
               !outcome.ok()) {
        throw Error(outcome.report(plan.steps) + u'\n' + script);
    }
    session.refresh();
    if (const Plan next = session.plan(declared, options); !next.isEmpty())
        throw Error(
            u"The second plan is not empty:\n%1\nafter:\n%2"_s.arg(exportScript(next, session.dialect()), script));
    return script;
}

QStringList wrongValues(ScratchDatabase &database, const evolution::Design &design) {
    QStringList wrong;
    for (const evolution::Model &model : design.models) {
        QStringList columns{u"id"_s};
        for (const evolution::Field &field : model.fields)
            columns << field.readSql();
        const QStringList rows =
            database.rows(u"SELECT %1 FROM %2 ORDER BY id"_s.arg(columns.join(u", "_s), quoted(model.table)));
        if (rows.size() != model.rows)
            return {u"%1 has %2 rows"_s.arg(model.table, QString::number(rows.size()))};
        for (qsizetype row = 0; row < rows.size(); ++row) {
            const QStringList found = rows[row].split(u'|');
            if (found.first().toInt() != row + 1)
                wrong << u"%1 has the id %2"_s.arg(model.table, found.first());
            for (qsizetype i = 0; i < model.fields.size(); ++i) {
                const QString &expected = model.fields[i].values[row];
                if (expected == evolution::anyValue ? found[i + 1] == evolution::nullValue : found[i + 1] != expected)
                    wrong << u"%1.%2 holds %3, not %4"_s.arg(model.table, model.fields[i].column, found[i + 1],
                                                             expected);
            }
        }
    }
    return wrong;
}

QStringList catalogDifferences(const QStringList &evolved, QStringList direct) {
    QStringList differences;
    for (const QString &line : evolved) {
        if (!direct.removeOne(line))
            differences << u"only evolved: "_s + line;
    }
    for (const QString &line : std::as_const(direct))
        differences << u"only direct: "_s + line;
    return differences;
}

} // namespace

void EvolutionTest::reachesTheDirectBuild_data() {
    QTest::addColumn<Engine>("engine");
    QTest::addColumn<int>("seed");
    const int first = std::max(1, qEnvironmentVariableIntValue("MORTISE_TEST_FIRST_SEED"));
    const int asked = qEnvironmentVariableIntValue("MORTISE_TEST_SEEDS");
    for (int seed = first; seed < first + (asked > 0 ? asked : quickSeeds); ++seed) {
        QTest::addRow("sqlite_%d", seed) << Engine::Sqlite << seed;
        QTest::addRow("postgres_%d", seed) << Engine::Postgres << seed;
    }
}

void EvolutionTest::reachesTheDirectBuild() {
    QFETCH(Engine, engine);
    QFETCH(int, seed);
    QRandomGenerator random{quint32(seed)};
    evolution::Design design;
    evolution::Objects objects;
    const auto text = [&] { return objects.text(design, engine) + design.text(); };
    if (engine == Engine::Postgres)
        sharedCluster().execute(
            u"DO $$BEGIN CREATE ROLE %1; EXCEPTION WHEN duplicate_object THEN END$$"_s.arg(evolution::readerRole));
    ScratchDatabase evolved(engine);
    for (int round = 1; round <= roundsOfEvolution; ++round) {
        const QString before = text();
        const QStringList changes = evolveAll(design, objects, random);
        try {
            const QString sql = evolveTo(evolved, text(), (round + seed) % 3 == 0 ? Route::Script : Route::Apply);
            const ScratchDatabase direct(engine, evolution::tablesSql(design, engine) +
                                                     objects.statements(design, engine).join(u";\n"_s));
            const QStringList faults =
                catalogDifferences(schemaLines(evolved), schemaLines(direct)) + wrongValues(evolved, design);
            if (!faults.isEmpty())
                throw Error(faults.join(u'\n') + u'\n' + sql);
            evolved.execute(evolution::addRows(design, random));
        } catch (const Error &error) {
            // QtTest cuts long messages.
            QTextStream(stderr) << error.text() << "\nFrom:\n" << before << "\nTo:\n" << text() << '\n';
            QFAIL(qPrintable(u"Round %1 (%2): %3"_s.arg(QString::number(round), changes.join(u", "_s),
                                                        error.message.section(u'\n', 0, 0))));
        }
    }
}

void EvolutionTest::triesEveryKindOfChange() {
    QStringList missing = evolution::changeKinds() + evolution::objectChangeKinds();
    for (int seed = 1; seed <= quickSeeds; ++seed) {
        QRandomGenerator random{quint32(seed)};
        evolution::Design design;
        evolution::Objects objects;
        for (int round = 1; round <= roundsOfEvolution; ++round) {
            for (const QString &change : evolveAll(design, objects, random))
                missing.removeAll(change);
            evolution::addRows(design, random);
        }
    }
    QVERIFY2(missing.isEmpty(), qPrintable(missing.join(u", "_s)));
}

MORTISE_TEST_SUITE(EvolutionTest)
#include "evolution_test.moc"

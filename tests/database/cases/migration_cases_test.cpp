#include "core/base/tr.h"
#include "tests/database/cases/matrix.h"
#include "tests/database/cases/routes.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>

namespace mortise::test {

/// Runs the folders of tests/cases over routes and surroundings; its README has the format.
class MigrationCasesTest : public QObject {
    Q_OBJECT

private slots:
    void reachesTarget_data();
    void reachesTarget();
    void cleanupTestCase() { m_stage.reset(); }

private:
    QList<Cell> m_cells;
    std::unique_ptr<Stage> m_stage;
};

namespace {

QList<Cell> chosenCells() {
    QList<Cell> cells = wholeMatrix();
    // QtTest picks a named row by itself.
    if (!QCoreApplication::arguments().filter(u"reachesTarget:"_s).isEmpty())
        return cells;
    if (const QString pattern = qEnvironmentVariable("MORTISE_TEST_CELLS"); !pattern.isEmpty()) {
        const QRegularExpression wanted(pattern);
        cells.removeIf([&](const Cell &cell) { return !cell.name().contains(wanted); });
        return cells;
    }
    const int seed = qEnvironmentVariable("MORTISE_TEST_SAMPLE", u"1"_s).toInt();
    const QList<Cell> sample = sampleOf(cells, seed);
    qInfo("Running %lld of %lld cells, with MORTISE_TEST_SAMPLE=%d.", sample.size(), cells.size(), seed);
    return sample;
}

} // namespace

void MigrationCasesTest::reachesTarget_data() try {
    QTest::addColumn<qsizetype>("position");
    m_cells = chosenCells();
    QVERIFY2(!m_cells.isEmpty(), "No cell has such a name.");
    const QStringList share = qEnvironmentVariable("MORTISE_TEST_SHARE", u"1/1"_s).split(u'/');
    QVERIFY2(share.size() == 2 && share[0].toInt() >= 1 && share[0].toInt() <= share[1].toInt(),
             "MORTISE_TEST_SHARE must be like 1/2.");
    m_cells = shareOf(m_cells, share[0].toInt(), share[1].toInt());
    for (qsizetype position = 0; position < m_cells.size(); ++position)
        QTest::newRow(qPrintable(m_cells[position].name())) << position;
} catch (const Error &error) {
    QFAIL(qPrintable(error.text()));
}

void MigrationCasesTest::reachesTarget() try {
    QFETCH(qsizetype, position);
    const Cell &cell = m_cells[position];
    const int since = MigrationCase(cell).values(u"since"_s).value(0).toInt();
    if (since > 0 && cell.engine == Engine::Postgres && sharedCluster().majorVersion() < since)
        QSKIP("The case needs a later PostgreSQL.");
    if (!m_stage || !m_stage->serves(cell))
        m_stage = std::make_unique<Stage>(cell);
    runCell(cell, *m_stage);
} catch (const Error &error) {
    QFAIL(qPrintable(error.text()));
}

MORTISE_TEST_SUITE(MigrationCasesTest)

} // namespace mortise::test

#include "migration_cases_test.moc"

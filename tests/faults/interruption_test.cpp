#include "core/base/error.h"
#include "core/base/tr.h"
#include "tests/faults/scenario.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>
#include <QTest>

#include <csignal>
#include <map>
#include <numeric>

using namespace mortise;
using namespace mortise::test;

/// Interrupts a run, and expects the next one to finish the job. MORTISE_TEST_FIRST_SEED picks other moments.
/// `--long` tries every step boundary, and many random moments.
class InterruptionTest : public QObject {
    Q_OBJECT

public:
    enum class Fault { Kill, EndBackend, StopServer };

private slots:
    void initTestCase();
    void atStepBoundaries_data() { addRows(); }
    void atStepBoundaries();
    void atRandomMoments_data() { addRows(); }
    void atRandomMoments();
    void cleanupTestCase();

private:
    static void addRows();
    const Scenario &scenario();
    /// Says what is wrong once the run has been disturbed and repeated.
    QString disturb(BackgroundRun &run, ScratchDatabase &database);

    bool m_isLong = false;
    QRandomGenerator m_random;
    std::unique_ptr<postgres::LocalCluster> m_cluster;
    std::map<QString, std::unique_ptr<Scenario>> m_scenarios;
    std::map<QString, int> m_interruptions;
};

void InterruptionTest::initTestCase() {
    m_isLong = qEnvironmentVariableIsSet("MORTISE_TEST_LONG");
    m_random.seed(quint32(std::max(1, qEnvironmentVariableIntValue("MORTISE_TEST_FIRST_SEED"))));
}

void InterruptionTest::addRows() {
    QTest::addColumn<Engine>("engine");
    QTest::addColumn<QString>("command");
    QTest::addColumn<Fault>("fault");
    for (const char *command : {"apply", "migrate"}) {
        const QString name = QString::fromLatin1(command);
        QTest::addRow("sqlite_%s_kill", command) << Engine::Sqlite << name << Fault::Kill;
        QTest::addRow("postgres_%s_kill", command) << Engine::Postgres << name << Fault::Kill;
        QTest::addRow("postgres_%s_end_backend", command) << Engine::Postgres << name << Fault::EndBackend;
        QTest::addRow("postgres_%s_stop_server", command) << Engine::Postgres << name << Fault::StopServer;
    }
}

const Scenario &InterruptionTest::scenario() {
    QFETCH(Engine, engine);
    QFETCH(QString, command);
    const bool needsServer = engine == Engine::Postgres;
    if (needsServer && !m_cluster)
        m_cluster =
            std::make_unique<postgres::LocalCluster>(testClusterOptions({u"jit=off"_s, u"synchronous_commit=on"_s}));
    std::unique_ptr<Scenario> &made = m_scenarios[command + QString::number(int(engine))];
    if (!made)
        made = std::make_unique<Scenario>(needsServer ? m_cluster.get() : nullptr, command);
    return *made;
}

QString InterruptionTest::disturb(BackgroundRun &run, ScratchDatabase &database) {
    QFETCH(Fault, fault);
    if (fault == Fault::Kill)
        run.send(SIGKILL);
    else if (fault == Fault::StopServer)
        m_cluster->stop(postgres::LocalCluster::Shutdown::Immediate);
    else
        database.execute(u"SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity WHERE datname = "
                         "current_database() AND application_name = 'mortise'"_s);
    const ProgramResult result = run.finish();
    if (fault == Fault::StopServer)
        m_cluster->start();

    // The fault may have come too early or too late to matter. Then the success must be real.
    if (result.status == 0)
        return scenario().faultIn(database);
    if (result.status != (fault == Fault::Kill ? -1 : 1))
        return u"The run ended with status %1:\n%2"_s.arg(QString::number(result.status), result.out);
    ++m_interruptions[QString::fromLatin1(QTest::currentDataTag())];
    const QString found = scenario().faultAfterNextRun(database);
    return found.isEmpty() ? found : found + u"\nThe interrupted run printed:\n"_s + result.out;
}

void InterruptionTest::atStepBoundaries() {
    const Scenario &plan = scenario();
    QVERIFY(plan.boundaries() > 20);
    QList<int> boundaries(plan.boundaries());
    std::iota(boundaries.begin(), boundaries.end(), 1);
    std::shuffle(boundaries.begin(), boundaries.end(), m_random);
    for (const int boundary : m_isLong ? boundaries : boundaries.first(2)) {
        const std::unique_ptr<ScratchDatabase> database = plan.startingDatabase();
        const QString fault = disturb(*plan.startAndHalt(*database, boundary), *database);
        QVERIFY2(fault.isEmpty(), qPrintable(u"At boundary %1: %2"_s.arg(QString::number(boundary), fault)));
    }
}

void InterruptionTest::atRandomMoments() {
    const Scenario &plan = scenario();
    for (int round = m_isLong ? 25 : 2; round > 0; --round) {
        const int delay = m_random.bounded(plan.milliseconds());
        const std::unique_ptr<ScratchDatabase> database = plan.startingDatabase();
        const std::unique_ptr<BackgroundRun> run = plan.start(*database);
        run->endsWithin(delay);
        const QString fault = disturb(*run, *database);
        QVERIFY2(fault.isEmpty(), qPrintable(u"After %1 ms: %2"_s.arg(QString::number(delay), fault)));
    }
}

void InterruptionTest::cleanupTestCase() {
    int total = 0;
    for (const auto &[name, count] : m_interruptions) {
        qInfo("%s: %d", qPrintable(name), count);
        total += count;
    }
    qInfo("%d interruptions", total);
    m_scenarios.clear();
    m_cluster.reset();
}

MORTISE_TEST_SUITE(InterruptionTest)
#include "interruption_test.moc"

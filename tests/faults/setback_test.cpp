#include "core/base/tr.h"
#include "tests/faults/scenario.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QFileInfo>
#include <QScopeGuard>
#include <QTest>

#include <arpa/inet.h>
#include <csignal>
#include <linux/capability.h>
#include <map>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <unistd.h>

using namespace mortise;
using namespace mortise::test;

/// Disks, files, servers and users that do not go along with a run.
class SetbackTest : public QObject {
    Q_OBJECT

private slots:
    void fullDisk_data() { addCommandRows(); }
    void fullDisk();
    void lockedFile_data() { addCommandRows(); }
    void lockedFile();
    void readOnlyFile_data() { addCommandRows(); }
    void readOnlyFile();
    void corruptFile_data() { addCommandRows(); }
    void corruptFile();
    void killWhileTheRebuildIsOnDisk();
    void controlC_data() { addEngineRows(); }
    void controlC();
    void silentServer();

private:
    static void addCommandRows();
    static void growRealDiskUntilItFits(const Scenario &scenario);
    const Scenario &sqliteScenario(const QString &command);

    std::map<QString, std::unique_ptr<Scenario>> m_scenarios;
};

namespace {

QByteArray bytesOf(const QString &path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

bool overwrite(const QString &path, qint64 offset, const QByteArray &bytes) {
    QFile file(path);
    return file.open(QIODevice::ReadWrite) && file.seek(offset) && file.write(bytes) == bytes.size();
}

} // namespace

#define VERIFY_RECOVERY(scenario, database)                                                                            \
    do {                                                                                                               \
        const QString fault = (scenario).faultAfterNextRun(database);                                                  \
        QVERIFY2(fault.isEmpty(), qPrintable(fault));                                                                  \
    } while (false)

void SetbackTest::addCommandRows() {
    QTest::addColumn<QString>("command");
    QTest::newRow("apply") << u"apply"_s;
    QTest::newRow("migrate") << u"migrate"_s;
}

const Scenario &SetbackTest::sqliteScenario(const QString &command) {
    std::unique_ptr<Scenario> &made = m_scenarios[command];
    if (!made)
        made = std::make_unique<Scenario>(nullptr, command);
    return *made;
}

void SetbackTest::fullDisk() {
    QFETCH(QString, command);
    const Scenario &scenario = sqliteScenario(command);
    // From no room for the journal to almost room for the last rebuild.
    for (const double room : {0.05, 1.0, 1.3, 1.6}) {
        const std::unique_ptr<ScratchDatabase> database = scenario.startingDatabase();
        const auto bytes = rlim_t(double(QFileInfo(database->name()).size()) * room);
        const auto limitFiles = [bytes] {
            const rlimit limit{bytes, bytes};
            setrlimit(RLIMIT_FSIZE, &limit);
            signal(SIGXFSZ, SIG_IGN);
        };
        const ProgramResult result = scenario.start(*database, limitFiles)->finish();
        QVERIFY2(result.status == 1 && result.out.contains(u"disk"), qPrintable(result.out.right(800)));
        VERIFY_RECOVERY(scenario, *database);
    }
    if (qEnvironmentVariableIsSet("MORTISE_TEST_LONG"))
        growRealDiskUntilItFits(scenario);
}

void SetbackTest::growRealDiskUntilItFits(const Scenario &scenario) {
    constexpr qint64 growth = 16'384;
    for (int failures = 0; failures < 200; ++failures) {
        const std::unique_ptr<ScratchDatabase> database = scenario.startingDatabase();
        const qint64 bytes = QFileInfo(database->name()).size() + failures * growth;
        const ProgramResult result = scenario.startOnDiskOf(bytes, *database)->finish();
        if (result.status == 0) {
            qInfo("%d full disks", failures);
            QVERIFY(failures > 10);
            QCOMPARE(scenario.faultIn(*database), QString());
            return;
        }
        QVERIFY2(result.status == 1 && result.out.contains(u"disk"), qPrintable(result.out.right(800)));
        VERIFY_RECOVERY(scenario, *database);
    }
    QFAIL("No disk was large enough.");
}

void SetbackTest::lockedFile() {
    QFETCH(QString, command);
    const Scenario &scenario = sqliteScenario(command);
    // A writer keeps a transaction from beginning, and a reader keeps it from committing.
    for (const QString &holder : {u"BEGIN IMMEDIATE"_s, u"BEGIN; SELECT count(*) FROM notes"_s}) {
        const std::unique_ptr<ScratchDatabase> database = scenario.startingDatabase();
        database->execute(holder);
        const std::unique_ptr<BackgroundRun> run = scenario.start(*database);
        QVERIFY(run->waitFor(u"Waiting for a lock"_s));
        database->execute(u"COMMIT"_s);
        MORTISE_VERIFY_STATUS(run->finish(), 0);
        QCOMPARE(scenario.faultIn(*database), QString());
    }
}

void SetbackTest::readOnlyFile() {
    QFETCH(QString, command);
    const Scenario &scenario = sqliteScenario(command);
    const std::unique_ptr<ScratchDatabase> database = scenario.startingDatabase();
    const QByteArray before = bytesOf(database->name());
    for (const QString &path : {database->name(), QFileInfo(database->name()).path()}) {
        const QFile::Permissions usual = QFile::permissions(path);
        QVERIFY(QFile::setPermissions(path, QFile::ReadOwner | QFile::ExeOwner));
        // Without this capability, root heeds a file's mode like any other user.
        const ProgramResult result =
            scenario.start(*database, [] { prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE); })->finish();
        QVERIFY(QFile::setPermissions(path, usual));
        QVERIFY2(result.status > 0 && result.out.contains(u"read-only"), qPrintable(result.out.right(800)));
        QVERIFY(bytesOf(database->name()) == before);
    }
    VERIFY_RECOVERY(scenario, *database);
}

void SetbackTest::corruptFile() {
    QFETCH(QString, command);
    const Scenario &scenario = sqliteScenario(command);
    const QString rootPage =
        u"SELECT (rootpage - 1) * page_size FROM sqlite_schema, pragma_page_size WHERE name = 'bills'"_s;
    for (const auto &[place, complaint] :
         {std::pair(u"SELECT 0"_s, u"not an SQLite database"_s), std::pair(u"SELECT 100"_s, u"corrupt"_s),
          std::pair(rootPage, u"corrupt"_s)}) {
        const std::unique_ptr<ScratchDatabase> database = scenario.startingDatabase();
        const qint64 offset = database->value(place).toLongLong();
        const QByteArray sound = bytesOf(database->name()).sliced(offset, 64);
        QVERIFY(overwrite(database->name(), offset, QByteArray(sound.size(), '\x7F')));
        const ProgramResult result = scenario.start(*database)->finish();
        QVERIFY2(result.status > 0 && result.out.contains(complaint), qPrintable(result.out.right(800)));
        QVERIFY(overwrite(database->name(), offset, sound));
        VERIFY_RECOVERY(scenario, *database);
    }
}

/// A table that outgrows SQLite's cache reaches the file before the commit, so the journal has to undo it.
void SetbackTest::killWhileTheRebuildIsOnDisk() {
    ScratchDatabase database(Engine::Sqlite,
                             u"CREATE TABLE items (id INTEGER PRIMARY KEY, body TEXT); "
                             "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 8000) "
                             "INSERT INTO items SELECT i, printf('%1000d', i) FROM n"_s);
    const ProjectFolder folder(database, u"interface Item { id: number; body: string }"_s);
    // The signal for passing this limit kills, a megabyte into the copy.
    const auto bytes = rlim_t(QFileInfo(database.name()).size() + 1'000'000);
    BackgroundRun run(programPath(u"mortise"_s), {u"apply"_s, u"--yes"_s}, folder.path(), [bytes] {
        const rlimit size{bytes, bytes};
        const rlimit noCore{0, 0};
        setrlimit(RLIMIT_FSIZE, &size);
        setrlimit(RLIMIT_CORE, &noCore);
    });
    MORTISE_VERIFY_STATUS(run.finish(), -1);
    QVERIFY(QFileInfo(database.name() + u"-journal"_s).size() > 0);
    MORTISE_VERIFY_STATUS(folder.run({u"plan"_s, u"--exit-code"_s}), 2);
    MORTISE_VERIFY_STATUS(folder.run({u"apply"_s, u"--yes"_s}), 0);
    QCOMPARE(database.value(u"SELECT count(*) FROM items WHERE body = printf('%1000d', id)"_s), u"8000");
    QCOMPARE(database.value(u"PRAGMA integrity_check"_s), u"ok");
}

void SetbackTest::controlC() {
    QFETCH(Engine, engine);
    const bool hasServer = engine == Engine::Postgres;
    ScratchDatabase database(
        engine, u"CREATE TABLE items (n bigint NOT NULL PRIMARY KEY); INSERT INTO items VALUES (1), (2)"_s);
    // The fill's first statement would not end by itself.
    database.execute(hasServer
                         ? u"CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS "
                           "'BEGIN PERFORM pg_sleep(600); RETURN NEW; END'; "
                           "CREATE TRIGGER stall BEFORE UPDATE ON items FOR EACH ROW EXECUTE FUNCTION stall()"_s
                         : u"CREATE VIEW endless AS WITH RECURSIVE c(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM c) "
                           "SELECT max(i) FROM c; "
                           "CREATE TRIGGER stall BEFORE UPDATE ON items BEGIN SELECT * FROM endless; END"_s);
    const ProjectFolder folder(database,
                               u"interface Item {\n n: number // @id\n twice: number // @backfill(n * 2)\n}"_s);
    BackgroundRun run(programPath(u"mortise"_s), {u"apply"_s, u"--yes"_s}, folder.path());
    const auto isStalled = [&] {
        if (hasServer)
            return database.value(u"SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() "
                                  "AND wait_event = 'PgSleep'"_s) != u"0";
        return database.value(u"SELECT count(*) FROM pragma_table_info('items')"_s) == u"2";
    };
    QTRY_VERIFY_WITH_TIMEOUT(isStalled(), 60'000);
    run.send(SIGINT);
    const ProgramResult result = run.finish();
    QVERIFY2(result.status == 1 && result.out.contains(u"ancel"), qPrintable(result.out.right(800)));
    if (hasServer)
        QTRY_VERIFY(!isStalled());
    database.execute(hasServer ? u"DROP TRIGGER stall ON items"_s : u"DROP TRIGGER stall"_s);
    MORTISE_VERIFY_STATUS(folder.run({u"apply"_s, u"--yes"_s}), 0);
    QCOMPARE(database.value(u"SELECT sum(twice) FROM items"_s), u"6");
}

void SetbackTest::silentServer() {
    // The kernel completes the handshake for a listening socket, which then never says a word.
    const int listener = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    const auto closer = qScopeGuard([listener] { close(listener); });
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    auto *generic = reinterpret_cast<sockaddr *>(&address);
    QVERIFY(bind(listener, generic, size) == 0 && listen(listener, 1) == 0 &&
            getsockname(listener, generic, &size) == 0);

    const ProjectFolder folder;
    folder.write(u"schema.ts"_s, u"interface Item { id: number }"_s);
    const QString limit = qEnvironmentVariableIsSet("MORTISE_TEST_LONG") ? QString() : u"?connect_timeout=2"_s;
    const QString url =
        u"postgres://me:s3cret@127.0.0.1:%1/shop%2"_s.arg(QString::number(ntohs(address.sin_port)), limit);
    const ProgramResult result = folder.run({u"plan"_s, u"--db"_s, url});
    QVERIFY2(result.status == 1 && result.err.contains(u"did not answer") && !result.err.contains(u"s3cret"),
             qPrintable(result.err));

    // A mistake in the file does not wait for the server, which this address would do for an hour.
    folder.write(u"schema.ts"_s, u"interface Item { id: number"_s);
    const QString patient = url.section(u'?', 0, 0) + u"?connect_timeout=3600"_s;
    const ProgramResult mistaken = folder.run({u"plan"_s, u"--db"_s, patient});
    QVERIFY2(mistaken.status == 1 && mistaken.err.contains(u"The schema has 1 error"), qPrintable(mistaken.err));
}

MORTISE_TEST_SUITE(SetbackTest)
#include "setback_test.moc"

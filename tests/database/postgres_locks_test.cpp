#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/run/migration_lock.h"
#include "tests/database/postgres_items.h"
#include "tests/support/suite.h"
#include "tests/support/test_link.h"

#include <QProcess>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

#include <future>

#include <unistd.h>

namespace mortise::test {

using namespace std::chrono_literals;

/// Runs beside other sessions that hold or want locks.
class PostgresLocksTest : public QObject {
    Q_OBJECT

private slots:
    void holdsNoOtherTableDuringAScan();
    void backsOffFromALongTransaction();
    void givesUpAndNamesTheBlocker();
    void cancelEndsTheStatementOnTheServer();
    void waiterLetsAConcurrentBuildFinish();
    void refusesWhileTheLockIsHeld();
    void createsMoreTablesThanOneTransactionCanLock();
    void refusesTransactionPooling();
};

void PostgresLocksTest::holdsNoOtherTableDuringAScan() {
    ScratchDatabase database(Engine::Postgres,
                             u"CREATE TABLE events (n bigint NOT NULL) PARTITION BY LIST (n); "
                             "CREATE TABLE rest PARTITION OF events DEFAULT; INSERT INTO events VALUES (1); "
                             "CREATE TABLE users (id bigint PRIMARY KEY); INSERT INTO users VALUES (1)"_s);
    const QString schema = u"interface Event {\n  n: number // @id\n}\n"
                           "interface User {\n  id: number // @noDefault\n  name?: string\n}"_s;
    Session session(database.url());
    const Plan plan = session.plan(schemaFor(database, schema));
    QString locksOnUsers;
    const Outcome outcome = session.apply(plan, {}, [&](const Progress &progress) {
        if (progress.kind == Progress::Kind::Finished && plan.steps[progress.step].hazards.contains(Hazard::ScansTable))
            locksOnUsers = database.value(
                u"SELECT count(*) FROM pg_locks WHERE relation = 'users'::regclass AND mode = 'AccessExclusiveLock'"_s);
    });
    QVERIFY2(outcome.ok(), qPrintable(outcome.report(plan.steps)));
    QCOMPARE(locksOnUsers, u"0");
}

void PostgresLocksTest::backsOffFromALongTransaction() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    ReviewedPlan run(database, itemsWith(u"n?: number\nnote?: string"_s));
    const QString holder = database.value(u"SELECT pg_backend_pid()"_s);
    database.execute(u"BEGIN; UPDATE items SET n = 7 WHERE id = 1"_s);
    QStringList waits;
    const auto reader = postgresLink(database.url());
    const Outcome outcome = run.apply({}, [&](const Progress &progress) {
        if (progress.kind != Progress::Kind::Waiting)
            return;
        waits << progress.message;
        reader->query(u"BEGIN; LOCK TABLE items IN ACCESS SHARE MODE NOWAIT; COMMIT"_s); // throws if anything queues
        if (waits.size() == 2)
            database.execute(u"COMMIT"_s);
    });
    QVERIFY2(outcome.ok(), qPrintable(outcome.report(run.plan.steps)));
    QVERIFY2(waits.value(1).contains(u"backend "_s + holder) && waits.value(1).contains(u"UPDATE items"),
             qPrintable(waits.join(u'\n')));
}

void PostgresLocksTest::givesUpAndNamesTheBlocker() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    ReviewedPlan run(database, itemsWith(u"n?: number\nnote?: string"_s));
    database.execute(u"BEGIN; SELECT 'report' FROM items"_s);
    const Outcome outcome = run.apply({.lockWait = 5ms, .lockAttempts = 2});
    QCOMPARE(outcome.status, Outcome::Status::Failed);
    const QString report = outcome.report(run.plan.steps);
    QVERIFY2(report.contains(u"SELECT 'report' FROM items") && report.contains(u"Nothing was changed"),
             qPrintable(report));
}

void PostgresLocksTest::cancelEndsTheStatementOnTheServer() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    const QStringList before = database.catalog();
    ReviewedPlan run(database, itemsWith(u"n?: number // @index"_s));
    const CancelToken token;
    run.session.setCancelToken(token);
    database.execute(u"BEGIN; UPDATE items SET n = 7 WHERE id = 1"_s);
    const Outcome outcome = run.apply({}, [&](const Progress &progress) {
        if (progress.kind == Progress::Kind::Waiting && !token.isCancelled())
            token.cancel();
        else if (progress.kind == Progress::Kind::Waiting)
            database.execute(u"COMMIT"_s); // now the cleanup is waiting
    });
    QCOMPARE(outcome.status, Outcome::Status::Cancelled);
    QCOMPARE(database.catalog(), before);
}

void PostgresLocksTest::waiterLetsAConcurrentBuildFinish() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    const QString schema = itemsWith(u"n?: number // @unique"_s);
    ReviewedPlan first(database, schema);
    std::promise<void> waiting;
    std::future<Outcome> second;
    const Outcome outcome = first.apply({}, [&](const Progress &progress) {
        if (progress.kind != Progress::Kind::Started)
            return;
        second = std::async(std::launch::async, [&] {
            return ReviewedPlan(database, schema).apply({}, [&](const Progress &) { waiting.set_value(); });
        });
        waiting.get_future().wait();
    });
    QVERIFY(outcome.ok());
    QCOMPARE(second.get().status, Outcome::Status::Stale);
    QVERIFY(planFor(database, schema).isEmpty());
}

void PostgresLocksTest::refusesWhileTheLockIsHeld() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    Session holder(database.url());
    const MigrationLock lock(holder.connection(), {});
    ReviewedPlan run(database, itemsWith(u"n?: number\nnote?: string"_s));
    const Outcome refused = run.apply({.lockTimeout = 0ms});
    QCOMPARE(refused.status, Outcome::Status::Refused);
    const std::optional<LockHolder> found = run.session.connection().lockHolder();
    QVERIFY(found && refused.error->message.contains(QString::number(found->process)));
    run.session.connection().breakLock(*found);
    QVERIFY(run.apply({.lockTimeout = 5s}).ok());
}

void PostgresLocksTest::createsMoreTablesThanOneTransactionCanLock() {
    postgres::LocalCluster cluster(testClusterOptions({u"max_connections=20"_s, u"max_locks_per_transaction=64"_s}));
    ScratchDatabase database(cluster);
    QString schema;
    for (int table = 0; table < 900; ++table)
        schema += u"interface T%1 {\n  id: string\n  a: string // @unique\n}\n"_s.arg(table);
    applySchema(database, schema);
    QCOMPARE(database.value(u"SELECT count(*) FROM pg_tables WHERE schemaname = 'public'"_s), u"900");
}

void PostgresLocksTest::refusesTransactionPooling() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    const QTemporaryDir folder;
    QFile::setPermissions(folder.path(),
                          QFile::permissions(folder.path()) | QFile::ReadOther | QFile::WriteOther | QFile::ExeOther);
    const QString server = u"host=%1 dbname=%2 user=postgres"_s.arg(sharedCluster().folder(), database.name());
    writeTextFile(folder.filePath(u"users"_s), u"\"postgres\" \"\"\n"_s);
    writeTextFile(
        folder.filePath(u"pool.ini"_s),
        u"[databases]\nshared = %1 pool_mode=transaction\nown = %1 pool_mode=session\n"
        "[pgbouncer]\nunix_socket_dir = %2\nauth_type = trust\nauth_file = %2/users\n"_s.arg(server, folder.path()));
    QFile::setPermissions(folder.filePath(u"users"_s), QFile::ReadOwner | QFile::ReadOther);
    QFile::setPermissions(folder.filePath(u"pool.ini"_s), QFile::ReadOwner | QFile::ReadOther);
    QStringList arguments{folder.filePath(u"pool.ini"_s)};
    if (geteuid() == 0)
        arguments << u"--user"_s << QFileInfo(sharedCluster().folder()).owner();
    QProcess pooler;
    pooler.start(QStandardPaths::findExecutable(u"pgbouncer"_s, {u"/usr/sbin"_s, u"/usr/bin"_s, u"/usr/local/bin"_s}),
                 arguments);
    const auto stop = qScopeGuard([&] {
        pooler.kill();
        pooler.waitForFinished();
    });
    QTRY_VERIFY2_WITH_TIMEOUT(QFile::exists(folder.filePath(u".s.PGSQL.6432"_s)), pooler.readAllStandardError(),
                              20'000);

    const Schema schema = schemaFor(database, itemsWith(u"n?: number // @index"_s));
    const QString address = u"host=%1 port=6432 user=postgres dbname="_s.arg(folder.path());
    Session shared(address + u"shared"_s);
    const Outcome refused = shared.apply(shared.plan(schema), {.skipLock = true});
    QCOMPARE(refused.status, Outcome::Status::Refused);
    QVERIFY(refused.error->message.contains(u"transaction mode"));
    QCOMPARE(shared.apply(shared.plan(schema)).status, Outcome::Status::Refused);
    QCOMPARE(
        database.value(
            u"SELECT count(*) FROM pg_locks JOIN pg_database d ON d.oid = database WHERE locktype = 'advisory' AND datname = current_database()"_s),
        u"0");
    Session own(address + u"own"_s);
    QVERIFY(own.apply(own.plan(schema)).ok());
}

MORTISE_TEST_SUITE(PostgresLocksTest)

} // namespace mortise::test

#include "postgres_locks_test.moc"

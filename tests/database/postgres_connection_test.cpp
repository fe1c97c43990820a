#include "core/base/text_file.h"
#include "core/history/git_state.h"
#include "core/postgres/lock_watch.h"
#include "core/project/engines.h"
#include "core/project/throwaway.h"
#include "tests/database/postgres_items.h"
#include "tests/support/project_folder.h"
#include "tests/support/suite.h"
#include "tests/support/test_link.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTest>

#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

namespace mortise::test {

class PostgresConnectionTest : public QObject {
    Q_OBJECT

private slots:
    void scratchServersIgnoreTheEnvironment();
    void scratchServersExplainAMissingService();
    void gitIgnoresTheVariablesOfAHook();
    void passesOverSilentHosts();
    void failuresQuoteNoPassword();
    void worksInAFullSessionPool();
};

namespace {

/// Sets variables, each given as "NAME=value", for as long as it lives.
class SetVariables {
public:
    explicit SetVariables(const QStringList &variables) {
        for (const QString &variable : variables) {
            const QByteArray name = variable.section(u'=', 0, 0).toUtf8();
            m_before.insert(name, qgetenv(name.constData()));
            qputenv(name.constData(), variable.section(u'=', 1).toUtf8());
        }
    }
    ~SetVariables() {
        for (auto each = m_before.cbegin(); each != m_before.cend(); ++each)
            each->isNull() ? qunsetenv(each.key().constData()) : qputenv(each.key().constData(), *each);
    }
    Q_DISABLE_COPY_MOVE(SetVariables)

private:
    QMap<QByteArray, QByteArray> m_before;
};

/// A socket that takes connections and never answers.
class SilentHost {
public:
    SilentHost() : m_socket(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
        sockaddr_un address{.sun_family = AF_UNIX};
        qstrncpy(address.sun_path, qPrintable(m_folder.filePath(u".s.PGSQL.5432"_s)), sizeof address.sun_path);
        if (bind(m_socket, reinterpret_cast<const sockaddr *>(&address), sizeof address) != 0 ||
            listen(m_socket, 8) != 0)
            throw Error(qt_error_string());
    }
    ~SilentHost() { close(m_socket); }
    Q_DISABLE_COPY_MOVE(SilentHost)

    QString path() const { return m_folder.path(); }

private:
    QTemporaryDir m_folder;
    int m_socket;
};

/// PgBouncer in session mode, with room for one session.
class PoolOfOne {
public:
    explicit PoolOfOne(const ScratchDatabase &database) {
        const auto write = [&](const QString &name, const QString &text) {
            writeTextFile(m_folder.filePath(name), text);
            QFile::setPermissions(m_folder.filePath(name), QFile::ReadOwner | QFile::ReadOther);
        };
        const QString path = m_folder.path();
        QFile::setPermissions(path, QFile::permissions(path) | QFile::ReadOther | QFile::WriteOther | QFile::ExeOther);
        write(u"users"_s, u"\"postgres\" \"\"\n"_s);
        write(u"pool.ini"_s,
              u"[databases]\npool = host=%1 dbname=%2 pool_size=1\n[pgbouncer]\nunix_socket_dir = %3\n"
              "auth_type = trust\nauth_file = %3/users\n"_s.arg(sharedCluster().folder(), database.name(), path));
        QStringList arguments{m_folder.filePath(u"pool.ini"_s)};
        if (geteuid() == 0)
            arguments << u"--user"_s << QFileInfo(sharedCluster().folder()).owner();
        m_process.start(
            QStandardPaths::findExecutable(u"pgbouncer"_s, {u"/usr/sbin"_s, u"/usr/bin"_s, u"/usr/local/bin"_s}),
            arguments);
        if (!QTest::qWaitFor([&] { return QFile::exists(m_folder.filePath(u".s.PGSQL.6432"_s)); }, 20'000))
            throw Error(u"PgBouncer did not start: "_s + QString::fromUtf8(m_process.readAllStandardError()));
    }
    ~PoolOfOne() {
        m_process.kill();
        m_process.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(PoolOfOne)

    QString address() const { return u"host=%1 port=6432 user=postgres dbname=pool"_s.arg(m_folder.path()); }

private:
    QTemporaryDir m_folder;
    QProcess m_process;
};

Error errorThrownBy(const std::function<void()> &work) {
    try {
        work();
    } catch (const Error &error) {
        return error;
    }
    throw Error(u"It did not fail."_s);
}

} // namespace

void PostgresConnectionTest::scratchServersIgnoreTheEnvironment() {
    const ScratchDatabase original(Engine::Postgres, itemsTableSql());
    const ProjectFolder folder;
    folder.write(u"services"_s,
                 u"[live]\nhost=%1\nreplication=database\nrequirepeer=no_such_user\n"_s.arg(folder.path()));
    const SetVariables variables({u"PGHOSTADDR=no-address"_s, u"PGOPTIONS=-c role=no_such_role"_s, u"PGSERVICE=live"_s,
                                  u"PGSERVICEFILE="_s + folder.path(u"services"_s), u"PGSSLMODE=verify-full"_s,
                                  u"PGTARGETSESSIONATTRS=standby"_s, u"PGCHANNELBINDING=require"_s,
                                  u"PGGSSENCMODE=require"_s, u"PGCONNECT_TIMEOUT=7"_s, u"PGDATA="_s + folder.path()});

    // The installed pg_dump may be too old for the server under test.
    const bool canDump =
        postgres::installedPrograms(u"pg_dump"_s).last().majorVersion >= sharedCluster().majorVersion();
    const std::unique_ptr<ThrowawayDatabase> scratch =
        canDump ? copyDatabase(original.url(), {}) : startThrowawayServer(u"example"_s, itemsTableSql(), {});
    const postgres::Link link(scratch->address(), {});
    const postgres::Result seen =
        link.sibling({})->run(u"SELECT count(*), current_user, current_setting('data_directory') FROM items"_s);
    QCOMPARE(seen.number(0, 0), 3);
    QCOMPARE(seen.text(0, 1), u"postgres");
    QVERIFY(!seen.text(0, 2).startsWith(sharedCluster().folder()));

    // Any other address still follows the environment.
    const QString plain = u"host=%1 user=postgres"_s.arg(sharedCluster().folder());
    QVERIFY(errorThrownBy([&] { openConnection(plain); }).message.contains(u"no-address"));
}

void PostgresConnectionTest::scratchServersExplainAMissingService() {
    const SetVariables variables({u"PGSERVICE=no_such_service"_s});
    QVERIFY(errorThrownBy([] { startThrowawayServer(u"example"_s, {}, {}); }).message.contains(u"no_such_service"));
}

void PostgresConnectionTest::gitIgnoresTheVariablesOfAHook() {
    const ProjectFolder project;
    project.write(u"migrations/0001_a.up.sql"_s, u"SELECT 1;\n"_s);
    MORTISE_VERIFY_STATUS(
        project.shell(u"git init -q && git add . && git -c user.name=a -c user.email=a@b commit -qm a && "
                      "git init -q other && echo 'SELECT 2;' >> migrations/0001_a.up.sql"_s),
        0);
    for (const QString &variable :
         {u"GIT_DIR=%1/.git"_s, u"GIT_DIR=%1/other/.git"_s, u"GIT_WORK_TREE=%1/other"_s, u"GIT_INDEX_FILE=%1/index"_s,
          u"GIT_OBJECT_DIRECTORY=%1/other"_s, u"GIT_CEILING_DIRECTORIES=%1"_s, u"GIT_COMMON_DIR=%1/other/.git"_s}) {
        const SetVariables variables({variable.arg(QFileInfo(project.path(u"migrations"_s)).path())});
        const GitState state = readGitState(project.path(u"migrations"_s), project.path(u"schema.ts"_s));
        QVERIFY2(state.edited == QStringList{u"0001_a.up.sql"_s} && state.warnings.isEmpty(), qPrintable(variable));
    }
}

void PostgresConnectionTest::passesOverSilentHosts() {
    const ScratchDatabase database(Engine::Postgres);
    const SilentHost first;
    const SilentHost second;
    const QTemporaryDir absent;
    const QString address = u"user=postgres port=5432 connect_timeout=1 dbname=%1 host="_s.arg(database.name());
    const QStringList hosts{first.path(), absent.path(), second.path(), sharedCluster().folder()};
    const postgres::Link link(address + hosts.join(u','), {});
    QCOMPARE(link.sibling({})->run(u"SELECT current_database()"_s).text(0, 0), database.name());
    QVERIFY(errorThrownBy([&] { openConnection(address + first.path()); }).message.contains(u"timed out"));
}

void PostgresConnectionTest::failuresQuoteNoPassword() {
    const QString host = sharedCluster().folder();
    for (const QString &address :
         {u"postgres://postgres@/shop&password=hunter2?host=%1"_s, u"host=%1 user=postgres;password=hunter2"_s,
          u"host=%1 user=postgres dbname=postgres://ann:hunter2@db/shop"_s,
          u"postgres://postgres:a@/hunter2@/shop?host=%1"_s}) {
        const QString text = errorThrownBy([&] { openConnection(address.arg(host)); }).text();
        QVERIFY2(!text.contains(u"hunter2"), qPrintable(text));
    }
}

void PostgresConnectionTest::worksInAFullSessionPool() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    const PoolOfOne pool(database);
    {
        postgres::Link link(pool.address(), {});
        const qint64 process = link.run(u"SELECT pg_backend_pid()"_s).number(0, 0);
        database.execute(u"SELECT pg_advisory_lock(1)"_s);
        postgres::LockWatch watch(link);
        // The statement ends while the watch's own connection is still in the pooler's queue.
        link.run(u"SELECT pg_advisory_lock(1)"_s, {}, [&](std::chrono::milliseconds) {
            database.execute(u"SELECT pg_advisory_unlock_all()"_s);
            QCOMPARE(watch.blockersOf(process), QString());
            QVERIFY(link.keepsServerWaiting());
        });
        QCOMPARE(errorThrownBy([&] { link.sibling({}); }).kind, Error::Kind::Busy);
    }
    Session session(pool.address());
    QVERIFY(session.apply(session.plan(schemaFor(database, itemsWith(u"n?: number // @index"_s)))).ok());
    QCOMPARE(database.value(u"SELECT count(*) FROM pg_indexes WHERE tablename = 'items'"_s), u"2");
}

MORTISE_TEST_SUITE(PostgresConnectionTest)

} // namespace mortise::test

#include "postgres_connection_test.moc"

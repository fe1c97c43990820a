#include "tests/support/scratch_database.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "tests/support/paths.h"
#include "tests/support/test_link.h"

#include <QFile>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <atomic>
#include <optional>

namespace mortise::test {
namespace {

QString scratchRole() {
    return qEnvironmentVariableIntValue("MORTISE_TEST_OWNER") != 0 ? u"mortise_owner"_s : u"postgres"_s;
}

} // namespace

ProgramResult runToEnd(const QString &program, const QStringList &arguments, const QString &folder,
                       const QByteArray &input) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.remove(u"DATABASE_URL"_s);
    environment.insert(u"PGCLIENTENCODING"_s, u"UTF8"_s);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    if (!process.waitForFinished(240'000))
        throw Error(program + u": "_s + process.errorString());
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            QString::fromUtf8(process.readAllStandardOutput()), QString::fromUtf8(process.readAllStandardError())};
}

void addEngineRows() {
    QTest::addColumn<Engine>("engine");
    QTest::newRow("postgres") << Engine::Postgres;
    QTest::newRow("sqlite") << Engine::Sqlite;
}

ProgramResult runMortise(const QStringList &arguments, const QString &folder) {
    return runToEnd(programPath(u"mortise"_s), arguments, folder);
}

postgres::ClusterOptions testClusterOptions(const QStringList &settings) {
    return {.binFolder = qEnvironmentVariable("MORTISE_TEST_POSTGRES_BIN"), .settings = settings};
}

postgres::LocalCluster &sharedCluster() {
    static postgres::LocalCluster cluster(testClusterOptions({u"jit=off"_s}));
    return cluster;
}

struct ScratchDatabase::State {
    postgres::LocalCluster *cluster = nullptr;
    std::optional<QTemporaryDir> folder;
    QString name;
    QString role = scratchRole();
    std::unique_ptr<TestLink> link;

    void createOn(postgres::LocalCluster &server, const QString &original = u"template1"_s) {
        static std::atomic<int> made = 0;
        cluster = &server;
        name = u"scratch_%1"_s.arg(++made);
        const std::unique_ptr<TestLink> superuser = postgresLink(server.url());
        if (role != u"postgres")
            superuser->query(
                u"DO $$BEGIN CREATE ROLE %1 LOGIN; EXCEPTION WHEN duplicate_object THEN END$$"_s.arg(role));
        superuser->query(u"CREATE DATABASE %1 OWNER %2 TEMPLATE %3 %4"_s.arg(
            name, role, original, server.majorVersion() >= 15 ? u"STRATEGY FILE_COPY"_s : QString()));
        // A template does not hand on its settings.
        if (original != u"template1")
            superuser->query(
                u"INSERT INTO pg_db_role_setting SELECT made.oid, setrole, setconfig "
                "FROM pg_db_role_setting JOIN pg_database original ON original.oid = setdatabase, "
                "pg_database made WHERE (made.datname, original.datname) = ('%1', '%2')"_s.arg(name, original));
        connect();
    }

    void createFile(const QString &original = {}) {
        name = folder.emplace().filePath(u"scratch.db"_s);
        if (!original.isEmpty() && !QFile::copy(original, name))
            throw Error(u"Cannot copy "_s + original);
        connect();
    }

    TestLink &connect() {
        if (!link) {
            link = cluster ? postgresLink(cluster->url(name, role)) : sqliteLink(name);
            if (!cluster)
                link->query(u"PRAGMA synchronous = OFF"_s);
        }
        return *link;
    }
};

ScratchDatabase::ScratchDatabase(std::unique_ptr<State> state) : m_state(std::move(state)) {}

ScratchDatabase::ScratchDatabase(Engine engine, const QString &setupSql) : m_state(std::make_unique<State>()) {
    if (engine == Engine::Postgres) {
        m_state->createOn(sharedCluster());
    } else {
        m_state->createFile();
        execute(u"VACUUM"_s); // writes the header, so that the file is a database
    }
    execute(setupSql);
}

ScratchDatabase::ScratchDatabase(postgres::LocalCluster &cluster, const QString &setupSql, const QString &role)
    : m_state(std::make_unique<State>()) {
    if (!role.isEmpty())
        m_state->role = role;
    m_state->createOn(cluster);
    execute(setupSql);
}

std::unique_ptr<ScratchDatabase> ScratchDatabase::copy() {
    m_state->link.reset();
    auto state = std::make_unique<State>();
    state->role = m_state->role;
    if (m_state->cluster)
        state->createOn(*m_state->cluster, name());
    else
        state->createFile(name());
    return std::unique_ptr<ScratchDatabase>(new ScratchDatabase(std::move(state)));
}

ScratchDatabase::~ScratchDatabase() {
    m_state->link.reset();
    try {
        if (m_state->cluster) {
            postgresLink(m_state->cluster->url())->query(u"DROP DATABASE IF EXISTS %1 WITH (FORCE)"_s.arg(name()));
        }
    } catch (const Error &error) {
        qInfo("%s stays until its cluster goes: %s", qPrintable(name()), error.what());
    }
}

Engine ScratchDatabase::engine() const {
    return m_state->cluster ? Engine::Postgres : Engine::Sqlite;
}

QString ScratchDatabase::name() const {
    return m_state->name;
}

QString ScratchDatabase::url() const {
    return urlAs(m_state->role);
}

QString ScratchDatabase::urlAs(const QString &role) const {
    return m_state->cluster ? m_state->cluster->url(name(), role) : u"sqlite:"_s + name();
}

void ScratchDatabase::execute(const QString &sql) {
    m_state->connect().query(sql);
}

QStringList ScratchDatabase::rows(const QString &sql) {
    QStringList lines;
    for (const QStringList &row : m_state->connect().query(sql))
        lines << row.join(u'|');
    return lines;
}

QString ScratchDatabase::value(const QString &sql) {
    const QStringList lines = rows(sql);
    if (lines.size() != 1)
        throw Error(u"Expected one row and got %1 from: %2"_s.arg(QString::number(lines.size()), sql));
    return lines.first();
}

ProgramResult ScratchDatabase::runScript(const QString &sql, OnError onError) const {
    QStringList stopping;
    if (onError == OnError::Stop)
        stopping << (m_state->cluster ? u"--set=ON_ERROR_STOP=1"_s : u"-bail"_s);
    if (!m_state->cluster)
        return runToEnd(u"sqlite3"_s, stopping + QStringList{u"-init"_s, u"/dev/null"_s, name()}, {}, sql.toUtf8());
    return runToEnd(m_state->cluster->clientProgram(u"psql"_s), stopping + QStringList{u"-X"_s, u"-f"_s, u"-"_s, url()},
                    {}, sql.toUtf8());
}

QStringList ScratchDatabase::catalog(Names names) {
    QStringList lines = m_state->connect().catalog(names);
    lines.sort();
    return lines;
}

} // namespace mortise::test

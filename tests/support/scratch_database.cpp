#include "tests/support/scratch_database.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "tests/support/paths.h"
#include "tests/support/test_link.h"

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

ProgramResult runToEnd(const QString &program, const QStringList &arguments, const QString &folder,
                       const QByteArray &input = {}) {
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

} // namespace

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
    std::unique_ptr<TestLink> link;

    void createOn(postgres::LocalCluster &server) {
        static std::atomic<int> made = 0;
        cluster = &server;
        name = u"scratch_%1"_s.arg(++made);
        const std::unique_ptr<TestLink> superuser = postgresLink(server.url());
        if (scratchRole() != u"postgres")
            superuser->query(
                u"DO $$BEGIN CREATE ROLE %1 LOGIN; EXCEPTION WHEN duplicate_object THEN END$$"_s.arg(scratchRole()));
        superuser->query(u"CREATE DATABASE %1 OWNER %2 %3"_s.arg(
            name, scratchRole(), server.majorVersion() >= 15 ? u"STRATEGY FILE_COPY"_s : QString()));
        link = postgresLink(server.url(name, scratchRole()));
    }
};

ScratchDatabase::ScratchDatabase(Engine engine, const QString &setupSql) : m_state(std::make_unique<State>()) {
    if (engine == Engine::Postgres) {
        m_state->createOn(sharedCluster());
    } else {
        m_state->name = m_state->folder.emplace().filePath(u"scratch.db"_s);
        m_state->link = sqliteLink(m_state->name);
        execute(u"PRAGMA synchronous = OFF; VACUUM"_s); // writes the header, so that the file is a database
    }
    execute(setupSql);
}

ScratchDatabase::ScratchDatabase(postgres::LocalCluster &cluster, const QString &setupSql)
    : m_state(std::make_unique<State>()) {
    m_state->createOn(cluster);
    execute(setupSql);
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
    return urlAs(scratchRole());
}

QString ScratchDatabase::urlAs(const QString &role) const {
    return m_state->cluster ? m_state->cluster->url(name(), role) : u"sqlite:"_s + name();
}

void ScratchDatabase::execute(const QString &sql) {
    m_state->link->query(sql);
}

QStringList ScratchDatabase::rows(const QString &sql) {
    QStringList lines;
    for (const QStringList &row : m_state->link->query(sql))
        lines << row.join(u'|');
    return lines;
}

QString ScratchDatabase::value(const QString &sql) {
    const QStringList lines = rows(sql);
    if (lines.size() != 1)
        throw Error(u"Expected one row and got %1 from: %2"_s.arg(QString::number(lines.size()), sql));
    return lines.first();
}

ProgramResult ScratchDatabase::runScript(const QString &sql) const {
    if (!m_state->cluster)
        return runToEnd(u"sqlite3"_s, {u"-bail"_s, u"-init"_s, u"/dev/null"_s, name()}, {}, sql.toUtf8());
    return runToEnd(m_state->cluster->clientProgram(u"psql"_s),
                    {u"-X"_s, u"-v"_s, u"ON_ERROR_STOP=1"_s, u"-f"_s, u"-"_s, url()}, {}, sql.toUtf8());
}

QStringList ScratchDatabase::catalog(Names names) {
    QStringList lines = m_state->link->catalog(names);
    lines.sort();
    return lines;
}

} // namespace mortise::test

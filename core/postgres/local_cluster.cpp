#include "core/postgres/local_cluster.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/postgres/conninfo.h"
#include "core/postgres/server_folder.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QUrl>

#include <libpq-fe.h>

#include <algorithm>
#include <csignal>
#include <functional>

namespace mortise::postgres {
namespace {

constexpr std::chrono::seconds clusterPatience{120};
constexpr std::chrono::milliseconds clusterPollInterval{10};

class SuperuserLink {
public:
    explicit SuperuserLink(const QString &url) : m_link(PQconnectdb(url.toUtf8().constData()), PQfinish) {
        if (PQstatus(m_link.get()) != CONNECTION_OK)
            throw failure();
        PQsetNoticeProcessor(m_link.get(), [](void *, const char *) {}, nullptr);
    }

    /// The first value of the last statement, if it has one.
    QByteArray run(const QString &sql) {
        const std::unique_ptr<PGresult, decltype(&PQclear)> result(PQexec(m_link.get(), sql.toUtf8().constData()),
                                                                   PQclear);
        if (PQresultStatus(result.get()) == PGRES_FATAL_ERROR)
            throw failure();
        return PQntuples(result.get()) > 0 ? QByteArray(PQgetvalue(result.get(), 0, 0)) : QByteArray();
    }

private:
    Error failure() const { return Error(QString::fromUtf8(PQerrorMessage(m_link.get())).trimmed()); }

    std::unique_ptr<PGconn, decltype(&PQfinish)> m_link;
};

/// Where Debian, Red Hat and a build from source put the programs, and the PATH.
QStringList programFolders() {
    QStringList folders;
    for (const QFileInfo &entry : QDir(u"/usr/lib/postgresql"_s).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
        folders << entry.filePath() + u"/bin"_s;
    for (const QFileInfo &entry : QDir(u"/usr"_s).entryInfoList({u"pgsql-*"_s}, QDir::Dirs))
        folders << entry.filePath() + u"/bin"_s;
    return folders << u"/usr/local/pgsql/bin"_s << qEnvironmentVariable("PATH").split(u':', Qt::SkipEmptyParts);
}

int programMajorVersion(const QString &path) {
    static const QRegularExpression number(uR"(\(PostgreSQL\) (\d+))"_s);
    QProcess process;
    process.start(path, {u"--version"_s});
    process.waitForFinished();
    return number.match(QString::fromUtf8(process.readAllStandardOutput())).captured(1).toInt();
}

QString serverBinFolder(const QString &wanted) {
    if (!wanted.isEmpty()) {
        if (QStandardPaths::findExecutable(u"initdb"_s, {wanted}).isEmpty())
            throw Error(Tr::tr("There is no PostgreSQL server in %1.").arg(wanted),
                        Tr::tr("Name the folder that holds initdb and postgres."));
        return QDir(wanted).absolutePath();
    }
    const QList<InstalledProgram> servers = installedPrograms(u"initdb"_s);
    if (servers.isEmpty())
        throw Error(Tr::tr("No PostgreSQL server is installed on this computer: initdb was not found."),
                    Tr::tr("Install the package 'postgresql', or put the server's bin folder on the PATH."));
    return QFileInfo(servers.last().path).absolutePath();
}

Error clusterError(const QString &message, const ServerFolder &folder) {
    Error error(message);
    error.detail = folder.recentOutput();
    return error;
}

void awaitCluster(const std::function<bool()> &isReady, const ServerFolder &folder, const CancelToken &cancel) {
    const QDeadlineTimer deadline(clusterPatience);
    while (!isReady()) {
        if (deadline.hasExpired())
            throw clusterError(Tr::tr("The private PostgreSQL server did not become ready in time."), folder);
        cancel.sleep(clusterPollInterval);
    }
}

int runInFolder(ServerFolder &folder, const QStringList &command, const CancelToken &cancel) {
    folder.launch(command);
    awaitCluster([&] { return folder.exitStatus().has_value(); }, folder, cancel);
    return *folder.exitStatus();
}

} // namespace

QList<InstalledProgram> installedPrograms(const QString &name, const QString &firstFolder) {
    QStringList folders = programFolders();
    std::reverse(folders.begin(), folders.end());
    if (!firstFolder.isEmpty())
        folders << firstFolder;
    QList<InstalledProgram> programs;
    for (const QString &folder : folders) {
        const QFileInfo file(QFileInfo(folder + u'/' + name).canonicalFilePath());
        // Debian's links on the PATH lead to a wrapper, which picks one of the programs that are listed anyway.
        if (file.fileName() != name || !file.isExecutable())
            continue;
        programs.removeIf([&](const InstalledProgram &other) { return other.path == file.filePath(); });
        if (const int major = programMajorVersion(file.filePath()); major > 0) {
            const auto newer = std::find_if(programs.cbegin(), programs.cend(),
                                            [&](const InstalledProgram &other) { return other.majorVersion > major; });
            programs.insert(newer, InstalledProgram{file.filePath(), major});
        }
    }
    return programs;
}

LocalCluster::LocalCluster(const ClusterOptions &options) : m_options(options) {
    m_options.binFolder = serverBinFolder(options.binFolder);
    m_folder = std::make_unique<ServerFolder>();
    const QStringList initdb{
        binFolder() + u"/initdb"_s, u"--pgdata="_s + dataFolder(), u"--username=postgres"_s, u"--auth=trust"_s,
        u"--encoding=UTF8"_s,       u"--locale=C.UTF-8"_s,         u"--no-sync"_s,           u"--no-instructions"_s};
    if (runInFolder(*m_folder, initdb, m_options.cancel) != 0)
        throw clusterError(Tr::tr("%1 could not make a private PostgreSQL cluster.").arg(initdb.first()), *m_folder);
    start();
}

// The files are copied here, since some installations have no pg_basebackup.
LocalCluster::LocalCluster(const LocalCluster &primary, const QStringList &settings)
    : m_options(primary.m_options), m_folder(std::make_unique<ServerFolder>()) {
    const QString name = QFileInfo(folder()).fileName();
    m_options.settings << u"primary_conninfo="_s + primary.url() << u"cluster_name="_s + name << settings;

    const bool oldNames = primary.majorVersion() < 15;
    SuperuserLink link(primary.url());
    link.run(oldNames ? u"SELECT pg_start_backup('standby', true, false)"_s
                      : u"SELECT pg_backup_start('standby', true)"_s);
    // A file that vanishes meanwhile fails the command and does no harm; a bad copy would not start.
    runInFolder(*m_folder, {u"/bin/cp"_s, u"-a"_s, primary.dataFolder(), dataFolder()}, m_options.cancel);
    m_folder->writeFile(u"data/backup_label"_s,
                        link.run(oldNames ? u"SELECT labelfile FROM pg_stop_backup(false, false)"_s
                                          : u"SELECT labelfile FROM pg_backup_stop(false)"_s));
    m_folder->writeFile(u"data/standby.signal"_s, {});
    QFile::remove(dataFolder() + u"/postmaster.pid"_s);
    start();
    const QString streaming =
        u"SELECT 1 FROM pg_stat_replication WHERE state = 'streaming' AND application_name = '%1'"_s.arg(name);
    awaitCluster([&] { return !link.run(streaming).isEmpty(); }, *m_folder, m_options.cancel);
}

LocalCluster::~LocalCluster() = default;

QString LocalCluster::url(const QString &database, const QString &role) const {
    const auto encoded = [](const QString &text) { return QString::fromLatin1(QUrl::toPercentEncoding(text, "/")); };
    QString address =
        u"postgresql://%1@/%2?host=%3&port=5432"_s.arg(encoded(role), encoded(database), encoded(folder()));
    for (const auto &[key, value] : settingsAgainstEnvironment())
        address += u'&' + key + u'=' + encoded(value);
    return address;
}

QString LocalCluster::folder() const {
    return m_folder->path();
}

int LocalCluster::majorVersion() const {
    QFile file(dataFolder() + u"/PG_VERSION"_s);
    return file.open(QIODevice::ReadOnly) ? file.readAll().trimmed().toInt() : 0;
}

QString LocalCluster::clientProgram(const QString &name) const {
    const QString own = QStandardPaths::findExecutable(name, {binFolder()});
    if (!own.isEmpty())
        return own;
    const QList<InstalledProgram> others = installedPrograms(name);
    if (others.isEmpty())
        throw Error(Tr::tr("The PostgreSQL program %1 was not found.").arg(name),
                    Tr::tr("Install the package 'postgresql-client', or put the program on the PATH."));
    return others.last().path;
}

void LocalCluster::execute(const QString &sql, const QString &database) const {
    SuperuserLink(url(database) + u"&client_encoding=UTF8"_s).run(sql);
}

void LocalCluster::stop(Shutdown mode) {
    m_folder->end(mode == Shutdown::Fast ? SIGINT : SIGQUIT);
}

void LocalCluster::start() {
    if (!m_folder->exitStatus())
        return;
    // Shared memory in files goes with the folder, whatever ends the server.
    QStringList settings{u"listen_addresses="_s, u"port=5432"_s, u"unix_socket_directories=\"%1\""_s.arg(folder()),
                         u"dynamic_shared_memory_type=mmap"_s};
    if (!m_options.durable)
        settings << u"fsync=off"_s << u"full_page_writes=off"_s;
    QStringList command{binFolder() + u"/postgres"_s, u"-D"_s, dataFolder()};
    for (const QString &setting : settings + m_options.settings)
        command << u"-c"_s << setting;
    m_folder->launch(command);

    const QByteArray address = url().toUtf8();
    awaitCluster(
        [&] {
            if (m_folder->exitStatus())
                throw clusterError(Tr::tr("The private PostgreSQL server did not start."), *m_folder);
            const PGPing answer = PQping(address.constData());
            if (answer == PQPING_NO_ATTEMPT) // as when PGSERVICE names no service; connecting gives the reason
                execute({});
            return answer == PQPING_OK;
        },
        *m_folder, m_options.cancel);
}

std::unique_ptr<LocalCluster> LocalCluster::startStandby(const QStringList &settings) const {
    return std::unique_ptr<LocalCluster>(new LocalCluster(*this, settings));
}

QString LocalCluster::dataFolder() const {
    return folder() + u"/data"_s;
}

} // namespace mortise::postgres

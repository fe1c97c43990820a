#pragma once

#include "core/base/cancel_token.h"

#include <QStringList>

#include <memory>

namespace mortise::postgres {

class ServerFolder;

struct ClusterOptions {
    QString binFolder;    ///< holds `initdb` and `postgres`; the newest installed server when empty
    QStringList settings; ///< each "name=value"; they beat the defaults
    bool durable = false; ///< keeps fsync and full-page writes on, as a real server has them
    CancelToken cancel;
};

struct InstalledProgram {
    QString path;
    int majorVersion = 0;
};

/// Every installed copy of a PostgreSQL program, such as "pg_dump", oldest first. `firstFolder` is searched too, and
/// wins among equal versions.
QList<InstalledProgram> installedPrograms(const QString &name, const QString &firstFolder = {});

/// A private PostgreSQL server in a temporary folder that only this user can enter, with a Unix socket and no TCP
/// port. Under root it runs as an unprivileged user. The server and its files go with this object, or with the
/// process, however that ends. Any one thread at a time may use it. Failures throw Error.
class LocalCluster {
public:
    enum class Shutdown {
        Fast,      ///< clean
        Immediate, ///< as in a crash: the next start recovers
    };

    /// Returns once the server takes connections.
    explicit LocalCluster(const ClusterOptions &options = {});
    ~LocalCluster();
    Q_DISABLE_COPY_MOVE(LocalCluster)

    /// Every role is trusted, and "postgres" is the superuser. The address overrides whatever this process's PG*
    /// variables and service file would add to it, so that it reaches this server and no other.
    QString url(const QString &database = QStringLiteral("postgres"),
                const QString &role = QStringLiteral("postgres")) const;
    /// Holds the socket, the data and the log.
    QString folder() const;
    QString binFolder() const { return m_options.binFolder; }
    int majorVersion() const;
    /// The path of a client program that suits this server, such as "psql". It may come from another installation.
    QString clientProgram(const QString &name) const;

    /// Runs one or more statements as the superuser, on a connection of their own.
    void execute(const QString &sql, const QString &database = QStringLiteral("postgres")) const;

    void stop(Shutdown mode = Shutdown::Fast);
    /// After stop(). The address stays the same.
    void start();
    /// A second server that streams from this one and answers reads. Returns once it is streaming.
    std::unique_ptr<LocalCluster> startStandby(const QStringList &settings = {}) const;

private:
    LocalCluster(const LocalCluster &primary, const QStringList &settings);
    QString dataFolder() const;

    ClusterOptions m_options;
    std::unique_ptr<ServerFolder> m_folder;
};

} // namespace mortise::postgres

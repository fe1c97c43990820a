#pragma once

#include "core/postgres/lock_watch.h"

namespace mortise::postgres {

/// Sends steps to the server so that others queue behind a whole transaction for one lock wait, not one for each table.
class StepExecutor {
public:
    using WaitSink = std::function<void(const QString &)>;

    /// `process` is the backend of `link`.
    StepExecutor(Link &link, LockWatch &watch, qint64 process) : m_link(link), m_watch(watch), m_process(process) {}

    /// Call it as each transaction that writes begins.
    void beginTransaction();
    /// These two are described in Connection.
    void takeLocks(QList<Lock> locks, std::chrono::milliseconds lockWait);
    void run(const Step &step, std::chrono::milliseconds lockWait, const WaitSink &onWait);

private:
    struct TransactionState {
        std::optional<std::chrono::steady_clock::time_point> blockingSince;
        std::optional<std::chrono::milliseconds> lockTimeout;
        bool setsOwnTimeout = false;
    };

    std::chrono::milliseconds waitLeft(std::chrono::milliseconds lockWait) const;
    void startBlocking();
    void setLockTimeout(std::chrono::milliseconds timeout);
    void runWatched(const QString &sql, const QList<Lock> &locks, std::chrono::milliseconds wait,
                    const WaitSink &onWait);
    void nameBlockers(Error &error, const QList<Lock> &locks, const QString &seen);

    Link &m_link;
    LockWatch &m_watch;
    qint64 m_process;
    TransactionState m_transaction;
    QList<Lock> m_vacuumed; ///< those that autovacuum kept from the last attempt
};

} // namespace mortise::postgres

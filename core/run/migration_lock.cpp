#include "core/run/migration_lock.h"

#include "core/base/tr.h"

namespace mortise {

MigrationLock::MigrationLock(Connection &connection, const RunOptions &options, const ProgressSink &progress)
    : m_connection(connection) {
    if (options.skipLock)
        return;
    // Waiting inside a statement would hold a snapshot, for which the holder's concurrent index build waits in turn.
    constexpr std::chrono::milliseconds interval(100);
    const auto deadline = std::chrono::steady_clock::now() + options.lockTimeout;
    for (bool announced = false; !connection.tryLock(); announced = true) {
        const bool expired = std::chrono::steady_clock::now() >= deadline;
        if (expired || (progress && !announced)) {
            const std::optional<LockHolder> holder = connection.lockHolder();
            const QString who = holder ? holder->description : Tr::tr("another process");
            if (expired)
                throw Error(Tr::tr("Another migration holds the lock: %1").arg(who),
                            Tr::tr("Wait for it to end, allow more time with --lock-timeout, or end it with 'mortise "
                                   "lock release --force'."),
                            Error::Kind::Refused);
            progress({.kind = Progress::Kind::Waiting,
                      .message = Tr::tr("Waiting for the migration lock, held by %1").arg(who)});
        }
        connection.cancelToken().sleep(interval);
    }
    m_held = true;
}

MigrationLock::~MigrationLock() {
    if (m_held)
        m_connection.unlock();
}

} // namespace mortise

#pragma once

#include "core/run/runner.h"

namespace mortise {

/// Holds the database's migration lock for as long as it lives.
class MigrationLock {
public:
    /// Polls until `options.lockTimeout`, then throws Error::Kind::Refused naming the holder.
    MigrationLock(Connection &connection, const RunOptions &options, const ProgressSink &progress = {});
    ~MigrationLock();
    Q_DISABLE_COPY_MOVE(MigrationLock)

private:
    Connection &m_connection;
    bool m_held = false;
};

} // namespace mortise

#pragma once

#include "core/plan/throwaway_database.h"
#include "core/project/session.h"

#include <QThreadPool>

namespace mortise::ui {

/// The one thread on which the Session lives. Work runs in the order in which it was posted.
class DatabaseThread {
public:
    DatabaseThread();
    ~DatabaseThread() { finish(); }
    Q_DISABLE_COPY_MOVE(DatabaseThread)

    void post(std::function<void()> work);
    /// Closes the session, and waits for the work that was posted: cancel that first.
    void finish();

    // Only posted work may call these.
    void open(const QString &database, const ConnectOptions &options);
    void close() { m_session.reset(); }
    void forgetSchema();
    /// Removes the one that was held before.
    void hold(std::shared_ptr<ThrowawayDatabase> database) { m_throwaway = std::move(database); }
    /// Throws Error when none is open.
    Session &session();

private:
    QThreadPool m_pool;
    std::shared_ptr<ThrowawayDatabase> m_throwaway;
    std::unique_ptr<Session> m_session;
};

} // namespace mortise::ui

#include "ui/workspace/database_thread.h"

#include "core/base/tr.h"

#include <QtConcurrentRun>

namespace mortise::ui {

DatabaseThread::DatabaseThread() {
    // A connection belongs to the thread that opened it, so the pool's only thread never retires.
    m_pool.setMaxThreadCount(1);
    m_pool.setExpiryTimeout(-1);
}

void DatabaseThread::finish() {
    post([this] {
        close();
        hold(nullptr);
    });
    m_pool.waitForDone();
}

void DatabaseThread::post(std::function<void()> work) {
    std::ignore = QtConcurrent::run(&m_pool, std::move(work));
}

void DatabaseThread::open(const QString &database, const ConnectOptions &options) {
    close();
    m_session = std::make_unique<Session>(database, options);
}

void DatabaseThread::forgetSchema() {
    if (m_session)
        m_session->refresh();
}

Session &DatabaseThread::session() {
    if (!m_session)
        throw Error(Tr::tr("No database is connected."), Tr::tr("Connect to one, and try again."));
    return *m_session;
}

} // namespace mortise::ui

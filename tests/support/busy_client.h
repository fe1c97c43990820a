#pragma once

#include "tests/support/test_link.h"

#include <atomic>
#include <chrono>
#include <functional>
#include <thread>

namespace mortise::test {

/// An application that keeps sending statements to PostgreSQL, on a thread and a connection of its own.
class BusyClient {
public:
    struct Report {
        qint64 statements = 0;
        QStringList failures;
        std::chrono::duration<double> worstWait{0};
    };

    /// `statement` is given a running number, from 0. Returns once the first one is done.
    BusyClient(const QString &url, std::function<QString(qint64)> statement, std::chrono::milliseconds pause);
    ~BusyClient() { stop(); }
    Q_DISABLE_COPY_MOVE(BusyClient)

    Report stop();

private:
    void send();

    std::unique_ptr<TestLink> m_link;
    std::function<QString(qint64)> m_statement;
    Report m_report;
    std::atomic<bool> m_stopping = false;
    std::thread m_thread;
};

} // namespace mortise::test

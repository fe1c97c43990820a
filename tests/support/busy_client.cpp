#include "tests/support/busy_client.h"

#include "core/base/error.h"

namespace mortise::test {

BusyClient::BusyClient(const QString &url, std::function<QString(qint64)> statement, std::chrono::milliseconds pause)
    : m_link(postgresLink(url)), m_statement(std::move(statement)) {
    send();
    m_thread = std::thread([this, pause] {
        for (; !m_stopping; std::this_thread::sleep_for(pause))
            send();
    });
}

void BusyClient::send() {
    const QString sql = m_statement(m_report.statements++);
    const auto start = std::chrono::steady_clock::now();
    try {
        m_link->query(sql);
    } catch (const Error &error) {
        m_report.failures << error.message;
    }
    m_report.worstWait =
        std::max<std::chrono::duration<double>>(m_report.worstWait, std::chrono::steady_clock::now() - start);
}

BusyClient::Report BusyClient::stop() {
    m_stopping = true;
    if (m_thread.joinable())
        m_thread.join();
    return m_report;
}

} // namespace mortise::test

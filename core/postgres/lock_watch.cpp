#include "core/postgres/lock_watch.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

#include <QDeadlineTimer>
#include <QRegularExpression>

#include <future>

namespace mortise::postgres {
namespace {

/// Another session's query can set a password.
QString shownQuery(const QString &query) {
    static const QRegularExpression secret(u"(password\\s*=?\\s*E?'|://[^/\\s]*:|password=).*"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    return query.simplified().replace(secret, u"\\1…"_s);
}

} // namespace

QList<LockHolder> describeSessions(Link &link, const QString &condition) {
    const Result sessions =
        link.run(u"SELECT pid, usename, application_name, client_addr, state, "
                 "extract(epoch FROM now() - coalesce(xact_start, state_change))::bigint, left(query, 300) "
                 "FROM pg_stat_activity WHERE %1 ORDER BY xact_start NULLS LAST LIMIT 3"_s.arg(condition));
    QList<LockHolder> holders;
    for (int row = 0; row < sessions.size(); ++row) {
        QStringList facts{sessions.isNull(row, 1) ? u"autovacuum"_s : sessions.text(row, 1), sessions.text(row, 2),
                          sessions.text(row, 3)};
        if (!sessions.isNull(row, 4))
            facts << Tr::tr("%1 for %2 s").arg(sessions.text(row, 4), sessions.text(row, 5));
        facts.removeAll(QString());
        holders << LockHolder{sessions.number(row, 0),
                              Tr::tr("backend %1 (%2): %3")
                                  .arg(sessions.text(row, 0), facts.join(u", "_s), shownQuery(sessions.text(row, 6)))};
    }
    return holders;
}

/// Asks one question at a time in the background.
class LockWatch::Inquiry {
public:
    explicit Inquiry(const Link &watched) : m_connect(watched.siblingMaker()) {}
    ~Inquiry() { m_stop.cancel(); }
    Q_DISABLE_COPY_MOVE(Inquiry)

    /// Empty when the answer does not come in time, or `mustReturn` holds first.
    QStringList ask(const QString &condition, const std::function<bool()> &mustReturn) {
        // The answer to an earlier question is out of date.
        if (m_answer.valid() && !await(mustReturn))
            return {};
        m_deadline.setRemainingTime(patience);
        m_answer = std::async(std::launch::async, [this, condition] { return lookUp(condition); });
        return await(mustReturn) ? m_answer.get() : QStringList();
    }

private:
    static constexpr std::chrono::seconds patience{2};

    bool await(const std::function<bool()> &mustReturn) const {
        while (m_answer.wait_for(std::chrono::milliseconds(1)) != std::future_status::ready) {
            if (m_deadline.hasExpired() || mustReturn())
                return false;
        }
        return true;
    }

    QStringList lookUp(const QString &condition) {
        if (m_unavailable)
            return {};
        QStringList names;
        try {
            if (!m_link)
                m_link = m_connect(m_stop);
            m_link->setPatience(patience);
            for (const LockHolder &holder : describeSessions(*m_link, condition))
                names << holder.description;
        } catch (const Error &) {
            // Naming a blocker is a courtesy; a server with no connection to spare must not fail the run.
            m_unavailable = !m_link;
            m_link.reset();
        }
        return names;
    }

    std::function<std::unique_ptr<Link>(const CancelToken &)> m_connect;
    CancelToken m_stop;
    std::unique_ptr<Link> m_link;
    bool m_unavailable = false;
    QDeadlineTimer m_deadline;
    std::future<QStringList> m_answer; ///< last, because its destructor waits for the thread that uses the rest
};

QString LockWatch::blockersOf(qint64 process) {
    return describe(u"pid = ANY (pg_blocking_pids(%1))"_s.arg(process));
}

QString LockWatch::holdersOf(const QualifiedName &table, qint64 except) {
    return holdersOfAny({table}, except);
}

QString LockWatch::holdersOfAny(const QList<QualifiedName> &tables, qint64 except) {
    QStringList relations;
    for (const QualifiedName &table : tables)
        relations << u"to_regclass(%1)"_s.arg(literal(quoted(table)));
    return describe(
        u"pid <> %1 AND datname = current_database() AND pid IN (SELECT pid FROM pg_locks WHERE granted AND relation IN (%2))"_s
            .arg(QString::number(except), relations.join(u", "_s)));
}

QString LockWatch::exclusiveHolders() {
    return describe(
        u"datname = current_database() AND pid IN (SELECT pid FROM pg_locks WHERE granted AND locktype = 'relation' AND mode = 'AccessExclusiveLock')"_s);
}

QString LockWatch::describe(const QString &condition) {
    if (!m_inquiry)
        m_inquiry = std::make_shared<Inquiry>(m_watched);
    const QStringList names =
        m_inquiry->ask(condition, [this] { return m_watched.cancel.isCancelled() || m_watched.keepsServerWaiting(); });
    if (names.isEmpty())
        return {};
    m_sawAutovacuum = !names.filter(u"(autovacuum"_s).isEmpty();
    return Tr::tr("Blocked by %1").arg(names.join(u"; "_s));
}

} // namespace mortise::postgres

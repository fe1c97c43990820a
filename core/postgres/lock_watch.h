#pragma once

#include "core/postgres/link.h"

namespace mortise::postgres {

/// Describes the sessions whose process ids an SQL condition on `pid` picks.
QList<LockHolder> describeSessions(Link &link, const QString &condition);

/// Finds out, over a second connection, whom a statement is waiting for. That connection lives on a thread of its
/// own, and the wait for its answer ends as soon as the watched one has work, so it never stretches a lock.
class LockWatch {
public:
    explicit LockWatch(const Link &watched) : m_watched(watched) {}

    /// Those that block the watched backend now. Empty when nobody does, or when that cannot be told.
    QString blockersOf(qint64 process);
    /// Those that hold a lock on the table, the longest transaction first.
    QString holdersOf(const QualifiedName &table, qint64 except);
    QString holdersOfAny(const QList<QualifiedName> &tables, qint64 except);
    /// Those whose locks keep even a reader waiting.
    QString exclusiveHolders();
    /// Whether the last answer named a server process with no user, which is autovacuum.
    bool sawAutovacuum() const { return m_sawAutovacuum; }

private:
    class Inquiry;

    QString describe(const QString &condition);

    const Link &m_watched;
    std::shared_ptr<Inquiry> m_inquiry;
    bool m_sawAutovacuum = false;
};

} // namespace mortise::postgres

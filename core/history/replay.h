#pragma once

#include "core/history/migration_run.h"
#include "core/plan/throwaway_database.h"
#include "core/project/session.h"

namespace mortise {

/// Migrations run from the start on a scratch database.
class Replay {
public:
    /// Takes an empty database. Throws Error when a file cannot be read or the token is set.
    Replay(std::unique_ptr<ThrowawayDatabase> database, const QList<Migration> &migrations, const CancelToken &cancel);

    const HistoryOutcome &outcome() const { return m_outcome; }
    /// The schema after each migration that ran.
    const QList<Snapshot> &results() const { return m_results; }
    Session &session() { return m_session; }

private:
    std::unique_ptr<ThrowawayDatabase> m_database;
    Session m_session;
    HistoryOutcome m_outcome;
    QList<Snapshot> m_results;
};

/// An empty database that has the roles which the migrations name.
std::unique_ptr<ThrowawayDatabase> emptyDatabaseFor(const QList<Migration> &migrations, const Dialect &dialect,
                                                    const CancelToken &cancel);

/// That of the session, or else the one that the files name. Null when neither tells.
const Dialect *dialectOfHistory(const Session *session, const QList<Migration> &migrations);
/// The same, but it throws Error when neither tells.
const Dialect &requireDialectOfHistory(const Session *session, const QList<Migration> &migrations);

} // namespace mortise

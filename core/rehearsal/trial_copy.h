#pragma once

#include "core/plan/throwaway_database.h"
#include "core/project/session.h"
#include "core/rehearsal/rehearsal.h"

// What the rehearsal of a plan and that of files share.

namespace mortise {

/// A private copy of a database, and a session on it.
class TrialCopy {
public:
    /// `keepsAccess` is as in CopyOptions.
    TrialCopy(const QString &database, const QString &defaultNamespace, const RehearsalOptions &options,
              bool keepsAccess, const ProgressSink &progress);

    Session &session() { return *m_session; }
    std::chrono::milliseconds time() const { return m_time; }
    const QStringList &notes() const { return m_database->notes; }

private:
    std::unique_ptr<ThrowawayDatabase> m_database;
    std::unique_ptr<Session> m_session;
    std::chrono::milliseconds m_time{0};
};

/// Notes each step's time in `results`, which must outlive it, and passes every event on.
ProgressSink timing(QList<RehearsedStep> &results, const ProgressSink &progress);
void settleResults(QList<RehearsedStep> &results, const Outcome &outcome);

} // namespace mortise

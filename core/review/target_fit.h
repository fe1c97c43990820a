#pragma once

#include "core/history/expectations.h"
#include "core/review/outside_script.h"

namespace mortise {

/// Holds Mortise's own files against a database as `migrate` does, so that a review refuses what a run would.
class TargetFit {
public:
    /// With no session, it finds only the files that undo each other.
    explicit TargetFit(Session *session) : m_session(session) {}

    /// Gives the script the steps that would run here, and adds to its problems and warnings.
    void fit(const SqlFile &file, OutsideScript &read) const;
    /// Call it for each file in turn, with its steps as they were analysed.
    void pass(const SqlFile &file, const MigrationScript &script, const QList<Step> &analysed);

private:
    Session *m_session;
    PendingChanges m_pending;
};

} // namespace mortise

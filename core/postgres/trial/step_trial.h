#pragma once

#include "core/plan/connection.h"

namespace mortise::postgres {

/// What the server would not let a step do.
struct Objection {
    qsizetype step = 0;
    QString reason;
    QString code;                    ///< the SQLSTATE, if a trial found it
    std::optional<ObjectKey> object; ///< the name and member of the view, function or the like that the step makes
};

struct TrialResult {
    std::optional<Objection> objection;
    bool isComplete = true; ///< false when some statement could not be judged
};

/// Runs the steps' own statements on twins of their tables and views, and rolls that back. No writer waits for it. The
/// steps must be Mortise's own, since it passes over whatever else they do.
TrialResult trySteps(Connection &connection, const Schema &live, const QList<Step> &steps);

} // namespace mortise::postgres

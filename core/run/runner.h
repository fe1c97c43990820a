#pragma once

#include "core/base/error.h"
#include "core/plan/connection.h"

namespace mortise {

struct RunOptions {
    Pace pace;
    std::chrono::milliseconds lockWait{200}; ///< for a table lock, before backing off
    int lockAttempts = 20;
    std::chrono::milliseconds lockTimeout{60'000}; ///< for the migration lock
    bool skipLock = false;
    bool confirmDestroy = false;
};

struct Progress {
    enum class Kind {
        Started,    ///< `step` is running; after a retry, again
        Finished,   ///< `step` ran, in `elapsed`
        Committed,  ///< everything up to and including `step` is permanent
        RolledBack, ///< everything from `step` on is undone
        Waiting,    ///< `message` says for whom; `step` is -1 before the first
        Filling,    ///< `fill` is set
    };
    Kind kind = Kind::Started;
    qsizetype step = -1;
    QString message;
    std::chrono::milliseconds elapsed{0};
    FillProgress fill;
};

/// Called on the thread that does the work.
using ProgressSink = std::function<void(const Progress &)>;

struct Outcome {
    enum class Status {
        Done,
        Refused, ///< before anything changed
        Stale,   ///< refused, because the database is no longer the one that was planned for
        Failed,
        Cancelled,
    };
    Status status = Status::Done;
    qsizetype committedSteps = 0; ///< the steps before this position are applied, and the rest are not
    qsizetype failedStep = -1;
    bool commitUnknown = false; ///< the connection broke while the next group was committing
    std::optional<Error> error;
    QList<Blocker> blockers;
    QList<std::chrono::milliseconds> durations; ///< of each step that ran
    qsizetype unknownEnd = -1; ///< with `commitUnknown`, where that group ends: the run may have divided it

    bool ok() const { return status == Status::Done; }
    /// What went wrong, in which step, and exactly what is applied and what is not.
    QString report(const QList<Step> &steps) const;
};

struct RunHooks {
    ProgressSink progress;
    /// Where a run resumes: the last number that `record` was given.
    qsizetype firstStep = 0;
    /// Called with the number of steps done: inside a group's transaction just before it commits, or just after a
    /// step that has none.
    std::function<void(qsizetype)> record;
};

/// Runs steps in their transactions, backing off from held locks. It reports failure in the Outcome.
/// A transaction whose tables can be locked one by one but never all at once is divided at Step::mayDivide.
Outcome runSteps(Connection &connection, const QList<Step> &steps, const RunOptions &options, const RunHooks &hooks);

} // namespace mortise

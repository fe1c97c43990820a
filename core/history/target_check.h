#pragma once

#include "core/analysis/analysis.h"
#include "core/history/ready_file.h"

namespace mortise {

struct TargetOptions {
    bool confirmDestroy = false;
    bool scansRows = true;
    bool refuses = true; ///< for a difference, a missing right, or a step that looks sure to fail
};

/// Holds the files of one run against the database that they are about to change. All are checked before the first
/// runs. One that depends on what an earlier one does is checked again when its turn comes.
class TargetCheck {
public:
    /// Analyses the files, and scans no table.
    TargetCheck(Session &session, QList<MigrationRun> runs, const TargetOptions &options);

    const QList<MigrationRun> &runs() const { return m_runs; }
    /// A line for each step that destroys data.
    QStringList losses() const;
    /// The same with how much it destroys, for which tables are scanned.
    QStringList countedLosses();

    struct Refusal {
        qsizetype position = 0;
        Outcome outcome;
    };
    /// The first file that is known now to be unable to run.
    std::optional<Refusal> firstRefusal();
    /// Call it for each file in turn, once those before it have run.
    ReadyFile ready(qsizetype position);
    /// The rows that a failed step tripped over, where they were left to it to find.
    QList<Blocker> rowsBehind(qsizetype position, const Outcome &failure);

private:
    struct File {
        ReadyFile ready;
        Analysis analysis; ///< with an entry for each of the file's steps
        QList<Blocker> misfits;
        /// Its sure failures and the rows in its way, once they have been sought.
        std::optional<QList<Blocker>> obstacles;
        QSet<QString> searched; ///< the row checks that have found nothing
        bool isJudged = true;   ///< false where steps run a second time, which no analysis foresees
        bool isSettled = false; ///< what runs before it cannot change the verdict
    };

    void analyseFrom(qsizetype first, qsizetype end);
    void analyse(qsizetype position, Analyser &analyser, bool isNext);
    QList<Blocker> obstaclesOf(qsizetype position);
    QList<Blocker> differencesOf(qsizetype position);
    QList<Blocker> failuresOf(qsizetype position);
    QList<Blocker> rowsInTheWay(qsizetype position);
    Outcome refusalOf(qsizetype position, const QList<Blocker> &blockers) const;

    Session &m_session;
    QList<MigrationRun> m_runs;
    TargetOptions m_options;
    QList<File> m_files;
};

} // namespace mortise

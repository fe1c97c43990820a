#pragma once

#include "core/history/migration_script.h"
#include "core/history/timeline.h"
#include "core/run/runner.h"

namespace mortise {

/// One file to run: a migration's up file, or its down file.
struct MigrationRun {
    Migration migration;
    bool reverts = false;
    MigrationScript script;
    QString link;                          ///< the migration's checksum in the chain
    std::optional<MigrationRecord> record; ///< as the database has it now
    QString name;                          ///< of a file that is no migration of a folder

    QString file() const { return !name.isEmpty() ? name : reverts ? migration.downFile() : migration.upFile(); }
    QString text() const { return reverts ? migration.down.value_or(QString()) : migration.up; }
    /// The steps before this one were committed by an earlier run.
    qsizetype firstStep() const;
    /// A line for each step still to run that destroys data.
    QStringList losses() const;
    /// What to know of the file before it runs.
    QStringList warnings() const;
};

/// The pending and unfinished migrations, up to and including the position `last` in the folder.
/// These throw Error::Kind::Refused, naming the file, for one that cannot run.
QList<MigrationRun> runsUp(const Timeline &timeline, qsizetype last, const Dialect &dialect);
/// The applied migrations after the position `kept`, newest first.
QList<MigrationRun> runsDown(const Timeline &timeline, qsizetype kept, const Dialect &dialect);
MigrationScript scriptOf(const QString &file, const QString &text, const Dialect &dialect);

/// All are called on the thread that does the work, and any may be empty.
struct HistoryHooks {
    std::function<void(const MigrationRun &)> starting;
    ProgressSink progress; ///< its steps are those of the latest run to start
    std::function<void(const MigrationRun &, std::chrono::milliseconds)> finished;
    std::function<void(const QString &)> warning;

    void warn(const QString &text) const;
};

struct HistoryOutcome {
    QStringList finished;               ///< the labels of the migrations that were applied or rolled back
    std::optional<MigrationRun> failed; ///< the one that stopped the run
    Outcome outcome;                    ///< of `failed`

    bool ok() const { return !failed; }
    /// Which file failed and why, what of it stays, and the next step.
    QString report() const;
};

} // namespace mortise

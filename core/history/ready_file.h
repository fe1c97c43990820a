#pragma once

#include "core/history/migration_run.h"
#include "core/project/session.h"

namespace mortise {

/// A file's steps as they will run on this database, each at its position in the file.
struct ReadyFile {
    QList<Step> steps;
    qsizetype firstStep = 0;
    /// Work that only this database needs, by the position of the step that it precedes.
    QMap<qsizetype, QList<Step>> preludes;
    QStringList warnings;
    std::optional<Outcome> refusal;
};

/// Runs what is left of the file. The caller resets the session afterwards. Of `hooks`, `firstStep` is not read.
Outcome runFile(Session &session, const MigrationRun &run, const ReadyFile &file, const RunOptions &options,
                const RunHooks &hooks, const std::function<void(const QString &)> &warn);

/// The outcome of a file whose run threw.
Outcome outcomeOf(const MigrationRun &run, const Error &error);

} // namespace mortise

#pragma once

#include "core/run/runner.h"

namespace mortise {

struct RehearsalOptions {
    bool schemaOnly = false;
    RunOptions run;
    /// For the original, which is only read. Its token cancels the whole rehearsal.
    ConnectOptions connect;
};

struct RehearsedStep {
    enum class Result { Done, Undone, Failed, NotRun };
    Result result = Result::NotRun;
    std::chrono::milliseconds duration{0};
    /// For people: "done", "failed" and so on.
    QString resultText() const;
};

struct Rehearsal {
    Outcome outcome;            ///< of the run on the copy, with the rows that block it
    QList<RehearsedStep> steps; ///< one for each of the plan's
    QStringList remaining;      ///< after a run that succeeded, what still sets the copy apart from schema.ts
    QStringList notes;          ///< how the copy differs from the original
    std::chrono::milliseconds copyTime{0};
    QStringList leftOut; ///< those of `remaining` that the plan was told to leave out

    bool matchesSchema() const { return outcome.ok() && remaining.isEmpty(); }
    /// The plan did all that it was meant to.
    bool passed() const { return outcome.ok() && remaining.size() == leftOut.size(); }
    /// A sentence that sums up.
    QString verdict() const;
};

/// Runs the plan's very steps on a private copy of `database`, which is gone again when this returns. It opens its own
/// connections, so any thread may call it. While the copy is made, `progress` hears Progress::Kind::Waiting.
/// Throws Error when no copy can be made: a tool is missing or too old, or the disk is too small.
Rehearsal rehearse(const QString &database, const Plan &plan, const RehearsalOptions &options,
                   const ProgressSink &progress = {});

} // namespace mortise

#pragma once

#include "core/rehearsal/rehearsal.h"
#include "core/review/sql_review.h"

namespace mortise {

struct RehearsedFile {
    QString name;
    QList<Step> steps;
    QList<RehearsedStep> results; ///< one for each step
    qsizetype firstStep = 0;      ///< those before it had run on the original already
    /// With the rows that are in its way. Nothing when an earlier file stopped the run.
    std::optional<Outcome> outcome;
    std::chrono::milliseconds duration{0};
};

struct FileRehearsal {
    QList<RehearsedFile> files;
    QStringList notes; ///< how the copy differs from the original, and the warnings of the run
    std::chrono::milliseconds copyTime{0};

    /// The file that stopped the run; null when all ran.
    const RehearsedFile *stopped() const;
    bool passed() const { return !stopped(); }
    /// A sentence that sums up.
    QString verdict() const;
};

struct FileRehearsalHooks {
    std::function<void(const RehearsedFile &)> starting;
    ProgressSink progress; ///< its steps are those of the latest file to start
};

// These run files on a private copy of `database`, with the checks and in the transactions that `migrate` would use.
// They open their own connections, so any thread may call them. They throw Error as rehearse() does, and for a file
// that cannot be split.

/// The files, each after the earlier ones that precede it. Those are reported on too.
FileRehearsal rehearseFiles(const QString &database, const ReviewInput &input, const RehearsalOptions &options,
                            const FileRehearsalHooks &hooks = {});
/// The project's pending migrations, up to the revision `to` if that is given. With none, no copy is made.
FileRehearsal rehearsePending(const QString &database, const Project &project, const QString &to,
                              const RehearsalOptions &options, const FileRehearsalHooks &hooks = {});

} // namespace mortise

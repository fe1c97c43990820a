#pragma once

#include "core/history/lock_file.h"
#include "core/history/migration_run.h"
#include "core/project/project.h"
#include "core/project/session.h"

namespace mortise {

struct MigrateOptions {
    RunOptions run;
    /// The last revision to apply, or for a rollback the last to keep, where "0" keeps none.
    /// When empty, every pending migration is applied and one is rolled back.
    QString to;
    bool force = false; ///< run despite uncommitted edits; it never overrides the checksums
    /// A RunPreview::checksum. The run is refused unless it would do just what that preview showed.
    std::optional<QString> previewed;
    bool preflight = true; ///< search the tables for rows that are in the way
    /// Without it, a file runs although the database differs from what it expects or a step looks sure to fail.
    bool checksTarget = true;
};

/// What `migrate` or `rollback` would do now.
struct RunPreview {
    QList<MigrationRun> runs;
    QStringList losses; ///< they need RunOptions::confirmDestroy
    QStringList edited; ///< files with uncommitted edits, which need MigrateOptions::force
    QStringList warnings;
    QString checksum;
};

struct MigrationDraft {
    QString title;       ///< gives the files their name
    QString description; ///< the title when empty
    Review review;       ///< its ticks and notes go in the up file
};

struct SquashOptions {
    QString title = QStringLiteral("squashed");
    QString from; ///< revisions; the first and the last migration when empty
    QString to;
    bool keepStatements = false; ///< never put the plan for the final schema in their place
};

struct CheckReport {
    QStringList problems;
    QStringList notes;
    qsizetype migrations = 0;
    qsizetype replayed = 0;
};

/// The facade for versioned migrations: a project's files, and one database's record of them. It keeps nothing between
/// calls. They throw Error, of the kind Refused when a check says no, and then nothing has changed.
class History {
public:
    /// Without a session, only createEmpty(), squash(), check() and the lock file's calls can be used.
    History(Session *session, Project project, HistoryHooks hooks = {});

    Timeline timeline() const;

    /// The plan for the next migration, after preflight, with every existing table taken as populated.
    /// With `fromEmpty` it creates the whole schema, as the first migration of a database that exists already.
    Plan planNext(const Schema &declared, PlanOptions options, bool fromEmpty = false) const;
    /// Writes the up and down files of a plan from planNext().
    Migration create(const MigrationDraft &draft, const Plan &plan) const;
    Migration createEmpty(const MigrationDraft &draft) const;
    /// Replaces a range of migrations with one, which a database that has applied them accepts.
    Migration squash(const SquashOptions &options, const CancelToken &cancel = {}) const;

    RunPreview previewMigrate(const MigrateOptions &options) const;
    RunPreview previewRollback(const MigrateOptions &options) const;
    HistoryOutcome migrate(const MigrateOptions &options) const;
    HistoryOutcome rollback(const MigrateOptions &options) const;
    /// Records the pending migrations as applied without running them, and returns their labels.
    QStringList baseline(const MigrateOptions &options) const;
    /// Removes the record of the unfinished migration, whose steps the user has undone, and returns its label.
    QString forgetUnfinished(const RunOptions &options) const;

    /// The files, the lock file, the chain and drift. With `determinism` it also replays the history on a scratch
    /// database, which `connect` helps to model on the session's. Neither writes to the database.
    CheckReport check() const;
    CheckReport checkDeterminism(const QString &database, const ConnectOptions &connect) const;
    /// Takes the database's schema as it is for what its history expects, and returns what differed.
    QStringList acceptDrift(const RunOptions &options) const;

    QString lockPath() const;
    LockStatus lockStatus() const;
    /// Writes the lock file anew, unless that could hide an edit to an applied file. Returns whether it changed.
    bool repairLock() const;

private:
    enum class Direction { Up, Down };

    MigrationFolder folder() const;
    Session &session() const;
    Ledger ledger() const;
    Timeline timelineFor(const MigrationFolder &files) const;
    /// It also has a problem for each migration that only the lock file knows of, as in a copy that lacks a file.
    Timeline timelineToRun(const MigrationFolder &files) const;
    /// The files, once they are shown to be what the database ran or, with no database, what the lock file lists.
    MigrationFolder verifiedFolder() const;
    MigrationFolder folderWithNonePending() const;
    Migration add(const MigrationFolder &files, const MigrationDraft &draft, MigrationHeader header, const QString &up,
                  const QString &down) const;

    RunPreview preview(Direction direction, const MigrateOptions &options, const MigrationFolder &files,
                       const Timeline &timeline) const;
    void refuseEmptyWayBack(const Timeline &timeline, const QList<MigrationRun> &runs) const;
    HistoryOutcome run(Direction direction, const MigrateOptions &options) const;
    void refreshLock(const MigrationFolder &files) const;
    /// Nothing when the history has recorded no schema to compare with.
    std::optional<QList<Difference>> drift() const;
    QStringList driftWarnings() const;

    Session *m_session;
    Project m_project;
    HistoryHooks m_hooks;
};

} // namespace mortise

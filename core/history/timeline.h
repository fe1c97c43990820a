#pragma once

#include "core/history/ledger.h"
#include "core/history/migration_folder.h"

namespace mortise {

struct TimelineEntry {
    enum class State {
        Applied,
        Pending,
        Failed,     ///< partly applied or partly rolled back
        Tampered,   ///< applied, and its file is no longer what was run
        Missing,    ///< applied, and its file is gone
        OutOfOrder, ///< not applied, though a later one is
        Invalid,    ///< not applied, and its file cannot run here
    };
    State state = State::Pending;
    QString revision;
    QString name;
    std::optional<Migration> migration;
    /// One, or for a squash those of the migrations that it replaces; none for what never ran.
    QList<MigrationRecord> records;
    QString problem; ///< why it blocks every run, naming the file and the next step

    QString label() const { return revision + u'_' + name; }
    /// For programs: "applied", "out_of_order".
    QString stateName() const;
    QString stateText() const;
    /// Of a Failed one: how far it got, and why it stopped.
    QString failureText() const;
    std::chrono::milliseconds duration() const;
    bool isReverting() const;
    /// Whether `migrate` has work to do on it.
    bool isDue() const { return state == State::Pending || (state == State::Failed && !isReverting()); }
};

/// The files and a database's records, side by side.
struct Timeline {
    QList<TimelineEntry> entries;
    QStringList problems; ///< all that blocks a run, including the entries' own

    qsizetype count(TimelineEntry::State state) const;
    /// A sentence such as "2 migrations are pending."
    QString summary() const;
    /// Throws Error::Kind::Refused, listing the problems, if there are any.
    void requireIntact() const;
};

/// Checks the chain. With no `dialect`, each file is taken to suit the engine.
Timeline timelineOf(const MigrationFolder &folder, const QList<MigrationRecord> &records, const Dialect *dialect);

/// For MigrationRecord::stepsChecksum.
QString stepsChecksum(const QList<Step> &steps, qsizetype count);

} // namespace mortise

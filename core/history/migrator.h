#pragma once

#include "core/history/migration_run.h"
#include "core/project/session.h"

namespace mortise {

class TargetCheck;

/// Runs migration files and keeps the ledger in step with them. The caller holds the lock and has checked the files.
class Migrator {
public:
    Migrator(Session &session, const RunOptions &options, HistoryHooks hooks);

    /// Stops at the first that fails, or that the database is not fit for.
    HistoryOutcome run(const QList<MigrationRun> &runs);
    HistoryOutcome run(TargetCheck &target);
    /// Records migrations as applied without running them.
    void baseline(const QList<MigrationRun> &runs);
    /// Puts one record in the place of those that a squash replaces, and links the later ones to it.
    /// Returns whether there were any.
    bool adoptSquashes(const Timeline &timeline);

private:
    Outcome runOne(TargetCheck &target, qsizetype position);
    std::optional<MigrationRecord> recordAfter(const MigrationRun &run, qsizetype stepsDone,
                                               std::chrono::milliseconds elapsed) const;
    void store(const std::optional<MigrationRecord> &from, const std::optional<MigrationRecord> &to);
    void noteFailure(const MigrationRun &run, const Outcome &outcome);
    void noteSchema(const MigrationRun &run, const std::optional<Snapshot> &expected, const Snapshot &before,
                    const std::optional<Snapshot> &earlier);
    /// The schema to which a rollback of the last migration should lead, if that is known.
    std::optional<Snapshot> schemaBeforeLast() const;
    std::optional<MigrationRecord> lastRecord() const;
    Snapshot liveSnapshot();

    Session &m_session;
    Connection &m_connection;
    Ledger m_ledger;
    RunOptions m_options;
    HistoryHooks m_hooks;
    QString m_operator;
};

} // namespace mortise

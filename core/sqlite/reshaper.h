#pragma once

#include "core/sqlite/foreign_keys.h"

namespace mortise::sqlite {

/// Turns tasks into steps, and follows the schema as those steps change it.
class Reshaper {
public:
    /// `schema` has the names that the tasks use. Tables that are not in `emptyTables` may have rows.
    Reshaper(const Schema &schema, QSet<QualifiedName> emptyTables, StepList &steps);

    /// Adds steps to the open transaction, with at most one rebuild of each table.
    void apply(QList<Task> tasks);

    /// Records a backfill and makes its triggers, or brings an open one up to date.
    void openBackfill(const OpenBackfill &backfill, const QString &key);
    /// Leaves the triggers in place of NOT NULL until the backfill is finished.
    void keepBackfill(const OpenBackfill &backfill, const QString &key);
    void closeBackfill(const OpenBackfill &backfill, const QString &key);

    /// Throws Error for a table that does not exist at this point.
    const Table &table(const QualifiedName &name) const;
    const QList<Blocker> &blockers() const { return m_blockers; }

private:
    struct TableWork;

    QList<TableWork> planWork(const QList<Task> &tasks) const;
    QList<Trigger> ownTriggers(const TableDefinition &table) const;
    void about(const QualifiedName &table, const QList<Task> &tasks);
    void dropIndexes(const TableWork &work);
    void alterInPlace(const TableWork &work);
    void dropTable(const TableWork &work);
    void createTable(const TableWork &work);
    void createIndexes(const TableWork &work);

    TableMap m_tables;
    QList<OpenBackfill> m_backfills;
    bool m_hasMadeRecords = false;
    QSet<QualifiedName> m_emptyTables;
    StepList &m_steps;
    QList<Blocker> m_blockers;
};

} // namespace mortise::sqlite

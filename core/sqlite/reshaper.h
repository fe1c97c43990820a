#pragma once

#include "core/sqlite/foreign_keys.h"
#include "core/sqlite/full_text.h"
#include "core/sqlite/open_backfills.h"

namespace mortise::sqlite {

/// Turns tasks into steps, and follows the schema as those steps change it.
class Reshaper {
public:
    /// `schema` has the names that the tasks use. Tables that are not in `emptyTables` may have rows.
    Reshaper(const Schema &schema, QSet<QualifiedName> emptyTables, StepList &steps);

    /// Says that the tasks undo a migration, which started from `original`.
    void goBackTo(const Schema &original);

    /// Adds steps to the open transaction, with at most one rebuild of each table.
    void apply(QList<Task> tasks);

    /// Brings up to date each full-text index that reads a column which was written with triggers off.
    void reindex(const QualifiedName &name, const QString &column);

    /// Takes triggers and full-text indexes, by their folded names, to be gone.
    void forget(const QSet<QString> &triggers, const QSet<QString> &fullTextIndexes);
    /// Takes a trigger to have been made. One on a view is nothing to this.
    void noteTrigger(const QualifiedName &table, const Trigger &trigger);

    OpenBackfills &backfills() { return m_backfills; }
    /// Throws Error for a table that does not exist at this point.
    const Table &table(const QualifiedName &name) const;
    const QList<Blocker> &blockers() const { return m_blockers; }

private:
    struct TableWork;

    QList<TableWork> planWork(const QList<Task> &tasks) const;
    void planEdit(TableWork &work) const;
    void carryBackfills(TableWork &work);
    void about(const QualifiedName &table, const QList<Task> &tasks);
    void dropIndexes(const TableWork &work);
    void alterInPlace(const TableWork &work);
    void dropTable(const TableWork &work);
    void createTable(const TableWork &work);
    void createIndexes(const TableWork &work);
    void refreshFullText(const QList<TableWork> &all);

    TableMap m_tables;
    TableMap m_originals;
    OpenBackfills m_backfills;
    QList<FullTextIndex> m_fullText;
    QSet<QualifiedName> m_emptyTables;
    StepList &m_steps;
    QList<Blocker> m_blockers;
    QSet<QString> m_goneTriggers;
};

} // namespace mortise::sqlite

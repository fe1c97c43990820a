#pragma once

#include "core/plan/plan.h"
#include "core/sqlite/step_list.h"
#include "core/sqlite/task.h"

#include <QHash>

namespace mortise::sqlite {

/// Tables by their folded names.
using TableMap = QHash<QString, Table>;

/// Keeps foreign keys true across one transaction, in which SQLite itself does not enforce them.
class ForeignKeyWatch {
public:
    /// `remade` holds the folded names of the tables that are rebuilt or made anew.
    ForeignKeyWatch(TableMap before, TableMap after, const QSet<QString> &remade, const QList<Task> &tasks);

    /// For each key that the tasks would leave with no table or no unique key to point at.
    const QList<Blocker> &blockers() const { return m_blockers; }
    /// Counts the rows that have no parent already, as those must not block an unrelated change.
    void addOpeningSteps(StepList &steps) const;
    void addClosingSteps(StepList &steps) const;

private:
    void watch(const Table &table, const QSet<QString> &remade, const QList<Task> &tasks);

    TableMap m_before;
    TableMap m_after;
    QStringList m_watched;
    QList<Task> m_newKeys;
    QStringList m_changes;
    QList<Blocker> m_blockers;
};

/// `REFERENCES parent` follows the parent's primary key. These tasks spell it out before that key is replaced.
QList<Task> pinImplicitReferences(const TableMap &tables, const QList<Task> &tasks);

} // namespace mortise::sqlite

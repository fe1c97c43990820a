#pragma once

#include "core/diff/change.h"
#include "core/sqlite/stored_table.h"

namespace mortise::sqlite {

/// A change, or the part of one that belongs to one transaction.
struct Task {
    Change change;
    QString key; ///< of the plan's change; empty for work that only follows from another
};

// The two sides of an index's or a constraint's change; null where it has none.
const Index *addedIndex(const Change &change);
const Index *droppedIndex(const Change &change);
const Constraint *addedConstraint(const Change &change);
const Constraint *droppedConstraint(const Change &change);

bool indexUsesColumn(const Index &index, const QString &column);
bool constraintUsesColumn(const Constraint &constraint, const QString &column);

QString createIndexSql(const QualifiedName &table, const Index &index);
/// A declared table as it will be stored.
StoredTable newTable(const Table &table);
/// The table after the tasks, with the text of everything else as it was. A dropped column takes its indexes and
/// constraints with it.
StoredTable editedTable(StoredTable table, const QList<Task> &tasks);

/// The check or foreign key as a clause of a column that ALTER TABLE adds; empty when it cannot be one.
QString columnClauseSql(const Constraint &constraint, const Column &column);
/// What follows ADD COLUMN.
QString columnSql(const Column &column);

} // namespace mortise::sqlite

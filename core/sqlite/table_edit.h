#pragma once

#include "core/sqlite/stored_table.h"
#include "core/sqlite/task.h"

namespace mortise::sqlite {

QString createIndexSql(const QualifiedName &table, const Index &index);
/// A declared table as it will be stored.
StoredTable newTable(const Table &table);
/// The table after the tasks, with the text of everything else as it was. A dropped column takes its indexes and
/// constraints with it.
StoredTable editedTable(StoredTable table, const QList<Task> &tasks);

/// `edited` with the definition that it had before a migration, so that the order of its columns and what the model
/// has no place for come back too. Columns that the tasks add as optional stay so.
StoredTable restoredTable(StoredTable edited, TableDefinition original, const QList<Task> &tasks);

/// The check or foreign key as a clause of a column that ALTER TABLE adds; empty when it cannot be one.
QString columnClauseSql(const Constraint &constraint, const Column &column);
/// What follows ADD COLUMN.
QString columnSql(const Column &column);

} // namespace mortise::sqlite

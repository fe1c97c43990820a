#pragma once

#include "core/sqlite/step_list.h"
#include "core/sqlite/table_edit.h"

namespace mortise::sqlite {

/// The name of a rebuilt table while it is filled. It tells a reader of the SQL whether every column is copied.
inline constexpr QLatin1StringView wholeCopyPrefix("_mortise_copy_");
inline constexpr QLatin1StringView trimmedCopyPrefix("_mortise_trim_");

/// Whether ALTER TABLE can add the column.
bool canAddInPlace(const Column &column, bool populated);
/// Whether ALTER TABLE, which has led to `edited`, gives back each column in its place and with its conflict clauses.
bool restoresInPlace(const TableDefinition &edited, const TableDefinition &original);
/// Whether ALTER TABLE, CREATE INDEX and DROP INDEX cannot do the tasks between them.
bool needsRebuild(const StoredTable &table, const QList<Task> &tasks, bool populated);

/// Makes `after` under another name, copies the rows, and puts it in the place of `before`, with its triggers and
/// with those of its indexes that no task adds. `goesBack` is for guardValues().
void addRebuildSteps(StepList &steps, const StoredTable &before, const StoredTable &after, const QList<Task> &tasks,
                     bool goesBack);

} // namespace mortise::sqlite

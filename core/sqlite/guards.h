#pragma once

#include "core/sqlite/step_list.h"
#include "core/sqlite/stored_table.h"
#include "core/sqlite/task.h"

namespace mortise::sqlite {

// A script or a migration runs with no preflight, and on other databases than it was planned for. These steps stop
// it before a table is dropped with something that its copy lacks.

/// Stops at another table than the SQL was written for. `mustDiffer` also stops when the table is `after` already.
void guardTable(StepList &steps, const StoredTable &before, const StoredTable &after, bool mustDiffer);
/// Stops at a value that the column's new type would not keep. On the way back, a value that does not fit may have
/// been there from the start, and so passes if it stays as it is.
void guardValues(StepList &steps, const TableDefinition &table, const AlterColumn &change, bool goesBack);

} // namespace mortise::sqlite

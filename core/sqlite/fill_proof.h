#pragma once

#include "core/sqlite/phases.h"
#include "core/sqlite/step_list.h"

// Steps that look at the rows before a backfill counts as done.

namespace mortise::sqlite {

/// Outside any transaction, for a column that gets no NOT NULL to vouch for it and whose sources stay.
void checkFilled(StepList &steps, const Table &table, const Fill &fill);
/// In the transaction that drops what the expression reads, so that no write comes between the two.
void proveComplete(StepList &steps, const Table &table, const Fill &fill);
/// The same for a column that an earlier run, or somebody else, was to fill.
void proveReplacement(StepList &steps, const Table &table, const Fill &fill);
/// A condition on a row of the backfill's table.
QString lacksValueSql(const OpenBackfill &backfill);
QString incompleteReplacementMessage(const OpenBackfill &backfill);

} // namespace mortise::sqlite

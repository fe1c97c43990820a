#pragma once

#include "core/plan/connection.h"

namespace mortise {

/// Plans the way from `live` to `declared`, as the reader gave it. It reads no more than one row of any table.
Plan makePlan(Connection &connection, const Schema &live, const Schema &declared, const PlanOptions &options);

/// Replaces the changes of each blocked `@@recreate` table by its drop and creation, and writes the steps and
/// blockers anew. Returns whether there was such a table.
bool recreateBlockedTables(Plan &plan, const Dialect &dialect);

/// The plan that undoes `forward`'s shape, with every table taken as populated. It needs no database. Dropped
/// columns come back optional unless they have a default, and its warnings name the data that it cannot bring back.
Plan reversePlan(const Dialect &dialect, const Plan &forward);

} // namespace mortise

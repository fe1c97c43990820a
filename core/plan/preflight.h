#pragma once

#include "core/plan/connection.h"

namespace mortise {

/// Looks at the rows: adds those that would break the plan to its blockers, and counts what it would destroy.
/// It only reads. An engine adds its own probes in Connection::engineBlockers, built with FutureTable.
void runPreflight(Connection &connection, Plan &plan);

} // namespace mortise

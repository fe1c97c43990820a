#pragma once

#include "core/plan/connection.h"

namespace mortise::postgres {

/// The rows that would not fit a partition's new bound, or that break what a partition or an exclusion constraint is to
/// hold them to. A search that the server rejects, because it needs what the plan has yet to make, is left to the step.
QList<Blocker> findRowsAgainstObjects(Connection &connection, const Plan &plan);

} // namespace mortise::postgres

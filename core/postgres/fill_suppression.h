#pragma once

#include "core/plan/connection.h"

// `--suppress-triggers` runs batches in the replica role, which does not silence every trigger, and wakes some.

namespace mortise::postgres {

/// Triggers that are enabled for replicas only, and that the option would make fire.
QList<Blocker> findWokenTriggers(Connection &connection, const Plan &plan);
/// Triggers that are always enabled, and fire in spite of it.
QStringList findUnsuppressedTriggers(Connection &connection, const Plan &plan);

} // namespace mortise::postgres

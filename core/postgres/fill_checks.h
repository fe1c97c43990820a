#pragma once

#include "core/plan/connection.h"

// What only the server knows of a plan's backfills.

namespace mortise::postgres {

/// `--suppress-triggers` runs batches in the replica role, and so would fire triggers that are enabled only for that.
QList<Blocker> findWokenTriggers(Connection &connection, const Plan &plan);
/// Triggers that fire in spite of that option, and open backfills that this user cannot see.
QStringList findBackfillWarnings(Connection &connection, const Plan &plan);

} // namespace mortise::postgres

#pragma once

#include "core/plan/connection.h"

namespace mortise::postgres {

/// The backfills that would fire a trigger which still uses a name that the plan has renamed by then. The catalog
/// does not track what a function names, and firing it for a trial could have effects that no rollback undoes.
QList<Blocker> findBrokenTriggers(Connection &connection, const Plan &plan);

} // namespace mortise::postgres

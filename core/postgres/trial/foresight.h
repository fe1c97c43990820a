#pragma once

#include "core/plan/connection.h"

// Finds out before the first step what would make a later one fail.

namespace mortise::postgres {

/// What reading alone shows, for a preflight.
QList<Blocker> foreseeByReading(Connection &connection, const Plan &plan);
/// What only a trial shows. It needs a connection that may write.
QList<Blocker> foreseeByTrial(Connection &connection, const Plan &plan);
/// Both, for the steps of a migration, up to the first that Mortise did not write.
QList<Blocker> foreseeSteps(Connection &connection, const Schema &live, const QList<Step> &migration);

} // namespace mortise::postgres

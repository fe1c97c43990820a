#pragma once

#include "core/plan/connection.h"

// What a plan would do to the things around its tables. These only read.

namespace mortise::postgres {

QList<Blocker> findSurroundingBlockers(Connection &connection, const Plan &plan);
QStringList findSurroundingWarnings(Connection &connection, const Plan &plan);

} // namespace mortise::postgres

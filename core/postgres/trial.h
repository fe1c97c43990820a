#pragma once

#include "core/plan/connection.h"

namespace mortise::postgres {

/// Builds each changed table, empty, as a temporary one. That catches what no look at the rows can: an unknown type,
/// an index expression that is not immutable, a missing operator class.
QList<Blocker> tryDefinitions(Connection &connection, const Plan &plan);

} // namespace mortise::postgres

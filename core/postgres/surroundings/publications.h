#pragma once

#include "core/plan/connection.h"

namespace mortise::postgres {

/// The server refuses to update a published table whose rows a subscriber could not identify.
QList<Blocker> findIdentityBlockers(Connection &connection, const Plan &plan);
/// Schema changes are not replicated, in either direction.
QStringList findReplicationWarnings(Connection &connection, const Plan &plan);

} // namespace mortise::postgres

#pragma once

#include "core/plan/connection.h"

// What a plan means for the other sessions and roles that use its tables.

namespace mortise::postgres {

/// Prepared statements and older snapshots. It needs no database, since any session may have those.
QStringList sessionWarningsFor(const Plan &plan);
/// Rights that change or fall short, and an owner or a tablespace that this user cannot keep.
QStringList findRoleWarnings(Connection &connection, const Plan &plan);

} // namespace mortise::postgres

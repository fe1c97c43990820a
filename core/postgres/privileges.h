#pragma once

#include "core/postgres/link.h"

namespace mortise::postgres {

/// What the connected user lacks to run the plan, found in one round trip.
QList<Blocker> findMissingPrivileges(Link &link, const Plan &plan);

} // namespace mortise::postgres

#pragma once

#include "core/plan/connection.h"

namespace mortise::postgres {

/// What this server or its rows hold against a plan's objects, such as a role or an extension that is missing.
QList<Blocker> findObjectBlockers(Connection &connection, const Plan &plan);

} // namespace mortise::postgres

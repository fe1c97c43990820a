#pragma once

#include "core/plan/connection.h"

namespace mortise::postgres {

/// The rows that a new index cannot take: its expression fails for them, or their key is too big for a page.
QList<Blocker> findUnindexableRows(Connection &connection, const Plan &plan);

} // namespace mortise::postgres

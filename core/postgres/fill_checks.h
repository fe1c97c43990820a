#pragma once

#include "core/plan/connection.h"

// What only the server knows of backfills.

namespace mortise::postgres {

QList<Blocker> findBackfillBlockers(Connection &connection, const Plan &plan);
QStringList findBackfillWarnings(Connection &connection, const Plan &plan);

/// Ends each transaction that may rename or drop something with a check that every open backfill still finds its
/// names. Steps that were written elsewhere know nothing of those backfills, whose triggers would fail each write.
void protectOpenBackfills(QList<Step> &steps);

} // namespace mortise::postgres

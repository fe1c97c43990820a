#pragma once

#include "core/analysis/fitting.h"
#include "core/plan/connection.h"

namespace mortise::postgres {

/// Takes a whole file, of which the steps before `firstStep` have run. It only reads.
Fitting fitSteps(Connection &connection, const Schema &live, const QList<Step> &steps, qsizetype firstStep);

// Its parts.

/// Mortise builds an index or a foreign key of a partitioned table one partition at a time. This carries those steps
/// over to the partitions that the table has here.
void fitPartitions(Fitting &fitting, const Schema &live);
/// Steps that would leave a table's rows unidentified for its subscribers.
QList<Blocker> findLostIdentities(Connection &connection, const Schema &live, const QList<Step> &steps);
/// A build of the user's own that fails is removed, and one that finds an invalid index under its name is no success.
void guardOwnBuilds(Fitting &fitting, Connection &connection, const Schema &live, qsizetype firstStep);

} // namespace mortise::postgres

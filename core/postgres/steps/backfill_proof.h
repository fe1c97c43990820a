#pragma once

#include "core/plan/connection.h"
#include "core/postgres/steps/fill_job.h"

// What must hold before something that a backfill reads is dropped.

namespace mortise::postgres {

/// A scan that holds up no writer, and fails at a row whose value is missing or has fallen behind its sources.
Step completenessProof(const FillJob &job, bool isOpen);
/// Fails unless the triggers have been firing for every writer, and so have kept that proof true.
Step triggerProof(const FillJob &job);

/// Warns of values that were there before this plan's backfills, and differ from a source that it drops.
QStringList findDivergentReplacements(Connection &connection, const Plan &plan);
/// The rows that would fail the scan for a column that no backfill of this plan fills.
QList<Blocker> findIncompleteReplacements(Connection &connection, const Plan &plan);

} // namespace mortise::postgres

#pragma once

#include "core/postgres/steps/fill_job.h"
#include "core/postgres/steps/step_writer.h"

namespace mortise::postgres {

/// The one transaction that records a backfill, adds its column and gives the table its triggers. Those of a lower
/// `rank` fire first. Returns the record.
OpenBackfill openBackfill(StepWriter &writer, const FillJob &job, int rank);

} // namespace mortise::postgres

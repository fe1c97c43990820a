#pragma once

#include "core/plan/plan.h"

namespace mortise::sqlite {

/// Dialect::addSteps.
void addPlanSteps(Plan &plan);
/// Dialect::closeBackfill.
QList<Step> closingSteps(const Schema &live, const OpenBackfill &backfill, bool abort);

} // namespace mortise::sqlite

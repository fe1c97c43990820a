#pragma once

#include "core/plan/dialect.h"

// Plans that ask no database.

namespace mortise {

/// The changes from `after`, the schema that `forward` leads to, back to its start. It has no steps yet.
Plan changesBack(const Dialect &dialect, const Plan &forward, const Schema &after, const PlanOptions &options);

/// As makePlan, with every table taken as populated. Two definitions are equal only where their words are.
Plan planWithNoDatabase(const Dialect &dialect, const Schema &live, const Schema &declared, const PlanOptions &options);

} // namespace mortise

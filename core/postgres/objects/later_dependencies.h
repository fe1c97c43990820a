#pragma once

#include "core/plan/plan.h"

namespace mortise::postgres {

/// Makes the dependencies of the schema after a plan what pg_depend will then say, for the way back.
void updateDependencies(Schema &after, const Plan &plan);

} // namespace mortise::postgres

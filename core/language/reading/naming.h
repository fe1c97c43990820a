#pragma once

#include "core/language/reading/context.h"

namespace mortise::reading {

/// Cuts the generated names of indexes and constraints, parts those that collide, and drops exact repeats.
void settleNames(Context &context, Schema &schema);

} // namespace mortise::reading

#pragma once

#include "core/plan/dialect.h"

namespace mortise {

/// Writes the plan's steps, blockers and warnings anew from its changes.
void writeSteps(Plan &plan, const Dialect &dialect);

} // namespace mortise

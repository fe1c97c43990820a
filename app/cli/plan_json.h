#pragma once

#include "core/plan/plan.h"

namespace mortise::cli {

/// The plan for programs. Within a format, keys are only ever added.
QString planJson(const Plan &plan);

} // namespace mortise::cli

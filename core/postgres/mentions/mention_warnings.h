#pragma once

#include "core/plan/plan.h"

namespace mortise::postgres {

/// The server does not track what a function's body or a trigger's arguments name, so these break only when they next
/// run. Names each one that, as the plan leaves it, may mention something that the plan renames or drops.
QStringList warningsOfMentions(const Plan &plan);

} // namespace mortise::postgres

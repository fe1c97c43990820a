#pragma once

#include "core/plan/plan.h"

namespace mortise::postgres {

/// Gives a conversion to each column that has none, where the server has no cast from its old type to its new one. The
/// values go by way of text if the two types are built alike. Otherwise the conversion takes only NULL.
void supplyMissingCasts(Plan &plan);
bool convertsOnlyNulls(const AlterColumn &change);

} // namespace mortise::postgres

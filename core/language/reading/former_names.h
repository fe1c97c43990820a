#pragma once

#include "core/language/reading/context.h"

namespace mortise::reading {

/// Puts the former names of each table and column in the order in which to try them, and reports one that two objects
/// claim: only one of them could get the data.
void settleFormerNames(Context &context);

} // namespace mortise::reading

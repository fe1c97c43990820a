#pragma once

#include "core/language/reading/context.h"

namespace mortise::reading {

/// Looks up the parents of `@@inherits`, once every table is built. A table gains the columns of its parents that it
/// does not list, and those that it lists are marked.
void addInheritance(Context &context);

} // namespace mortise::reading

#pragma once

#include "core/plan/dialect.h"

namespace mortise::postgres {

/// The statement, with its `kind` and `destroysData` set.
Statement classified(Statement statement);

} // namespace mortise::postgres

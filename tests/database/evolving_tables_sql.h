#pragma once

#include "tests/database/evolving_schema.h"
#include "tests/support/scratch_database.h"

namespace mortise::test::evolution {

/// Builds the design's enum and tables in an empty database, as the manual says that they must be.
QString tablesSql(const Design &design, Engine engine);

} // namespace mortise::test::evolution

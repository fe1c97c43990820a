#pragma once

#include "ui/diagram/layout/picture.h"

namespace mortise {
struct Plan;
}

namespace mortise::ui::diagram {

/// The cards and relations of a schema as the reader gave it, not yet sized or placed. With a plan, types are
/// the engine's, pending changes are marked, and what only the database has is there too.
Picture describeSchema(const Schema &declared, const Plan *plan);

} // namespace mortise::ui::diagram

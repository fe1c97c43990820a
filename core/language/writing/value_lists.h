#pragma once

#include "core/model/schema.h"

// Conditions that test a column against a list of values, in the spelling that a catalog gives them.

namespace mortise::writing {

/// The union of string literals that would give exactly this check on the column; empty when there is none.
QString unionOfCheck(const Constraint &check, const Column &column);

/// Spells each list on a varchar column with IN again. The catalog's own spelling is hard to read, and would be stored
/// in yet another one, so that a database built from the import would differ from the original.
QString withValueLists(const QString &condition, const Table &table);

} // namespace mortise::writing

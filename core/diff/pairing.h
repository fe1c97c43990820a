#pragma once

#include "core/diff/diff.h"

namespace mortise {

/// Pairs the columns, indexes and constraints of one table: each declared object in order, then the live ones left.
/// With `namesLead`, an explicit name counts for more than a likeness in meaning.
TablePair pairMembers(Pair position, const Table &live, const Table &declared, const SqlSyntax &syntax,
                      bool namesLead = false);

/// Whether a live index needs no rebuild to be the declared one.
bool sameIndex(const Index &live, const Index &declared);

} // namespace mortise

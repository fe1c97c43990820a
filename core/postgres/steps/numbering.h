#pragma once

#include "core/diff/change.h"

namespace mortise::postgres {

/// A block that gives a column a new sequence. That takes over the options, position, grants and comment of an old
/// one, and its next number lies beyond every stored value.
QString renumberSql(const AlterColumn &change);

} // namespace mortise::postgres

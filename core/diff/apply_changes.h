#pragma once

#include "core/diff/change.h"

namespace mortise {

/// A live schema that has its new names already, after the rest of the changes.
Schema withChanges(Schema renamed, const QList<Change> &changes);

} // namespace mortise

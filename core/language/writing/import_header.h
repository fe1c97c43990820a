#pragma once

#include "core/model/schema.h"

namespace mortise::writing {

/// The comment that opens an import of `part`, and lists what of `live` the file does not declare.
QString importHeader(const Schema &part, const Schema &live, const QString &source, bool leavesOutObjects);

} // namespace mortise::writing

#pragma once

#include "core/model/schema.h"

namespace mortise {

/// The schema.ts, in the plain profile, that declares exactly a live schema. `source` names it in the header.
QString writeSchema(const Schema &live, const QString &source);

} // namespace mortise

#pragma once

#include "core/postgres/surroundings/keepsakes.h"

namespace mortise::postgres {

/// Owner, grants and comment; of a view also those of its columns, and its triggers, rules and indexes but for
/// `knownMembers`. `to` is the key of what takes its place, which may be of another kind.
Keepsake keepsakeOfObject(const ObjectKey &from, const ObjectKey &to, const QStringList &knownMembers);

} // namespace mortise::postgres

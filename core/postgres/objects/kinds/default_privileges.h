#pragma once

#include "core/postgres/objects/kinds/roles.h"

namespace mortise::postgres {

/// For each role that the running role's default privileges in `defaults` concern, the most that they give it on a
/// new object. `home` is the name of that object's namespace.
QMap<QString, Rights> rightsByDefault(const QList<SchemaObject> &defaults, Guarded guarded, const QString &home);

} // namespace mortise::postgres

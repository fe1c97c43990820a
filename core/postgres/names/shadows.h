#pragma once

#include "core/postgres/link.h"

namespace mortise::postgres {

/// A new table or type in the default namespace, and the namespace further along the search path whose object of the
/// same name it would hide.
struct Shadow {
    QString name;
    QString hiddenIn;
};

/// For each of these names that the server now finds outside the default namespace. A table is a type too.
QList<Shadow> findShadows(Link &link, const QStringList &names);
/// Whether the default namespace hides a table of that one already, as a tenant's does.
bool standsInFor(Link &link, const QString &space);
/// The name that a change brings into the default namespace, if any.
QString nameIntroducedBy(const Change &change);

} // namespace mortise::postgres

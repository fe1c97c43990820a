#pragma once

#include <QString>

namespace mortise {

/// PostgreSQL's limit. Both engines keep to it, so that one file gives the same names on each.
inline constexpr qsizetype maxNameBytes = 63;

/// Cuts at a character boundary, as PostgreSQL does.
QString truncatedName(const QString &name, qsizetype bytes = maxNameBytes);
/// `name`, cut to make room for a stable hash of `identity`.
QString hashedName(const QString &name, const QString &identity);
/// The name of something that Mortise makes for its own use: `_mortise_<purpose>_<hash of identity>`.
QString internalName(const QString &purpose, const QString &identity);
bool isInternalName(const QString &name);

} // namespace mortise

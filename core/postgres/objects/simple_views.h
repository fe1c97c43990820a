#pragma once

#include <QString>

namespace mortise::postgres {

/// Whether a declared CREATE VIEW is the catalog's but for layout and for what the server adds to a plain query. It
/// needs no server, and says no whenever it cannot be sure.
bool isSameSimpleView(const QString &live, const QString &declared);

} // namespace mortise::postgres

#pragma once

#include <QString>

namespace mortise::postgres {

class KnownNames;

/// Whether two statements that create the same view or materialized view differ only in layout and in what the server
/// adds to a query. It needs no server, and says no whenever it cannot be sure.
bool areSameView(const QString &live, const QString &declared, const KnownNames &names);

} // namespace mortise::postgres

#pragma once

#include <QString>

namespace mortise::postgres {

/// The results of catalogSql(), in order.
enum class CatalogPart {
    Namespaces,
    Relations,
    Collations,
    Enums,
    Columns,
    Defaults,
    Serials,
    OperatorClasses,
    Indexes,
    Constraints,
    Triggers,
    Dependents,
    Others,
};

/// One plain scan per system table, joined by the caller, because the server plans joins of its catalog badly when
/// its statistics are stale, as they are just after a migration.
QString catalogSql(int serverVersion);

} // namespace mortise::postgres

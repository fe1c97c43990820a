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
/// Inheriting tables are always read whole; partitions, which may be thousands, only on request.
enum class Partitions { Named, Whole };
QString catalogSql(int serverVersion, Partitions partitions);
/// Two results: every table's parents in their order, and the columns that only a parent defines.
QString inheritanceSql();

} // namespace mortise::postgres

#pragma once

#include "core/model/object_kind.h"

#include <QString>

#include <array>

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
/// The same for only the partitions and the inheriting tables, of which catalogSql() gives little more than the names.
/// In place of the Others come every table's parents in their order, and the columns that only a parent defines.
QString heirsSql(int serverVersion);

/// A row of the Others begins with a position in this list. `@@manage` does not tell a range type from a composite one.
inline constexpr std::array<std::pair<ObjectKind, QStringView>, 9> otherUnmanagedKinds{{
    {ObjectKind::Aggregate, u"aggregate"},
    {ObjectKind::Domain, u"domain"},
    {ObjectKind::Extension, u"extension"},
    {ObjectKind::Function, u"function"},
    {ObjectKind::Policy, u"policy"},
    {ObjectKind::Procedure, u"procedure"},
    {ObjectKind::Sequence, u"sequence"},
    {ObjectKind::SequenceOptions, u"sequence options"},
    {ObjectKind::CompositeType, u"type"},
}};

} // namespace mortise::postgres

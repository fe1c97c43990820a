#pragma once

#include "core/postgres/link.h"

// Mortise's own tables in a given namespace, wherever a migration has pointed the search path. An empty `space` stands
// for the namespace that is the default now.

namespace mortise::postgres {

inline constexpr QStringView historyTableName = u"_mortise_migrations";

bool hasTableIn(Link &link, const QString &space, const QString &name);
void createOwnTableIn(Link &link, const QString &space, const QString &name, const QString &definition);
/// The FROM item for its rows.
QString ownTableRows(Link &link, const QString &space, const QString &name);
/// Runs a statement that changes its rows, in one transaction with the upkeep of its copy.
Rows changeOwnTableIn(Link &link, const QString &space, const QString &name, const QString &sql, const Row &parameters);

} // namespace mortise::postgres

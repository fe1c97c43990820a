#pragma once

#include "core/postgres/objects/kinds/rights.h"

// How the privileges on a table bear on those on its columns.

namespace mortise::postgres {

/// The REVOKE statements that the file has for one role on one table.
struct TableRevocation {
    QList<RightsClause> clauses;
    Origin origin;
};

/// By the node of a grant on the whole table.
using TableRevocations = QHash<ObjectKey, TableRevocation>;

/// For a grant on a column, the node of that role's grant on the whole table. Any other stays as it is.
ObjectKey wholeGrantOf(const ObjectKey &grant);

/// A REVOKE on a table also takes those privileges from each of its columns. These are the live grants on columns that
/// it reaches and that the file does not declare, each with the value that it is left.
QList<SchemaObject> revokedColumnGrants(const TableRevocations &revocations, const QList<SchemaObject> &declaredGrants,
                                        const Schema &declared, const Schema &live);

/// Warns where the file limits a role to some columns, and an undeclared grant opens the whole table to it.
void warnOfTableWideGrants(Plan &plan);

} // namespace mortise::postgres

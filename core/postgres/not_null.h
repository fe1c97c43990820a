#pragma once

#include "core/postgres/ddl.h"

namespace mortise::postgres {

/// A condition that holds when the column is known to have no NULL. Since PostgreSQL 18 `attnotnull` is not enough,
/// because a NOT NULL constraint may have spared the existing rows.
inline QString columnIsRequired(const QualifiedName &table, const QString &column) {
    return columnExists(table, column,
                        QStringLiteral("attnotnull AND NOT EXISTS (SELECT FROM pg_constraint WHERE conrelid = attrelid "
                                       "AND contype = 'n' AND conkey[1] = attnum AND NOT convalidated)"));
}

} // namespace mortise::postgres

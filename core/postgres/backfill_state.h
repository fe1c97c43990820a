#pragma once

#include "core/postgres/link.h"

// The table `_mortise_backfills` holds a row for each open backfill, and exists only while there is one.

namespace mortise::postgres {

QList<OpenBackfill> readOpenBackfills(Link &link);

QString createStateTableSql();
/// Keeps the progress of a row that is there already.
QString recordBackfillSql(const OpenBackfill &backfill);
/// Picks a backfill's row.
QString stateRowCondition(const QualifiedName &table, const QString &column);
QString markFilledSql(const QualifiedName &table, const QString &column);
/// Deletes the row, and the table with its last row.
QString forgetBackfillSql(const QualifiedName &table, const QString &column);

/// The name of both the fill trigger and its function.
QString fillTriggerName(const QualifiedName &table, const QString &column);

} // namespace mortise::postgres

#pragma once

#include "core/postgres/link.h"

// The table `_mortise_backfills` holds a row for each open backfill, and exists only while there is one.

namespace mortise::postgres {

QList<OpenBackfill> readOpenBackfills(Link &link);

QString createStateTableSql();
/// A block that runs PL/pgSQL which changes the table's rows.
QString stateChangeSql(const QString &statements);
/// Keeps the progress of a row that is there already.
QString recordBackfillSql(const OpenBackfill &backfill);
/// Picks a backfill's row.
QString stateRowCondition(const QualifiedName &table, const QString &column);
QString markFilledSql(const QualifiedName &table, const QString &column);
/// Deletes the row, and the table with its last row.
QString forgetBackfillSql(const QualifiedName &table, const QString &column);

/// The name of the fill function. Those of its triggers and tables are made from it.
QString fillTriggerName(const QualifiedName &table, const QString &column);
/// The function's id, or NULL while it does not exist.
QString fillFunctionId(const QualifiedName &table, const QString &column);
/// Drops whichever triggers call the function.
QString dropFillTriggersSql(const QualifiedName &table, const QString &column);
/// The setting by which a backfill's own batches are known, as it follows SET.
QString batchSetting(const QualifiedName &table, const QString &column);
/// True for the rows that such a batch updates itself, when asked from inside `depth` triggers.
QString isBatchCondition(const QualifiedName &table, const QString &column, int depth);

} // namespace mortise::postgres

#pragma once

#include "core/model/schema.h"

// While a backfill is open, a side table holds a mark for each row to which a writer gave a value
// of its own. Every other row follows the columns that the expression reads.

namespace mortise::sqlite {

struct TableDefinition;

/// What OpenBackfill::watchedColumns holds: the filled column, then those that its expression may read. A column
/// that was there before gets its value once, and so watches none, unless the plan drops one of them.
QStringList columnsWatchedBy(const OpenBackfill &backfill, const TableDefinition &table, bool dropsSource);
bool marksOwnValues(const OpenBackfill &backfill);
/// The columns by which a mark finds its row.
QStringList markKey(const TableDefinition &table);

QString marksTable(const OpenBackfill &backfill);
QString createMarksSql(const OpenBackfill &backfill, const TableDefinition &table);
/// Marks the rows whose value is not the expression's, for a backfill that has had no marks so far.
QString markDifferingRowsSql(const OpenBackfill &backfill, const TableDefinition &table);
/// An empty index, since VACUUM renumbers the rows of a table that has none. Empty for a table with a key.
QString rowIdPinSql(const OpenBackfill &backfill, const TableDefinition &table);
QString rowIdPinName(const OpenBackfill &backfill);

/// They write only to the marks, and must fire before any trigger that updates the row. Oldest first.
QList<Trigger> markTriggers(const OpenBackfill &backfill, const TableDefinition &table);
QStringList markTriggerNames(const OpenBackfill &backfill);

// Conditions and a statement about one row: `row` is NEW, or the quoted name of the table.
QString isMarkedSql(const OpenBackfill &backfill, const TableDefinition &table, const QString &row);
QString unmarkSql(const OpenBackfill &backfill, const TableDefinition &table, const QString &row);
QString differsFromFillSql(const OpenBackfill &backfill);
/// Finds the row NEW in its table.
QString isNewRowSql(const TableDefinition &table);

} // namespace mortise::sqlite

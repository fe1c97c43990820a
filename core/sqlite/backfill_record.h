#pragma once

#include "core/model/schema.h"

// What the database holds while a backfill is open: a row in `_mortise_backfills`, and its triggers.

namespace mortise::sqlite {

class Database;
struct TableDefinition;

inline constexpr QLatin1StringView backfillsTable("_mortise_backfills");

/// Throws Error for a record of a newer format.
QList<OpenBackfill> readBackfills(Database &database);

QString createBackfillsTableSql();
/// Makes the record, or takes over one that is there. Another expression starts from the first row again.
QString recordBackfillSql(const OpenBackfill &backfill);
/// The WHERE clause that finds a record.
QString recordFilterSql(const QualifiedName &table, const QString &column);

/// What a batch walks along: the row id, or else the primary key. Throws Error when there is neither.
QStringList batchKey(const TableDefinition &table);
/// `UPDATE`, made to fail where the table's own conflict clauses would skip or delete a row.
QString updateKeyword(const TableDefinition &table);

/// The triggers that give a value to rows written meanwhile: for inserts and for updates. They keep an added column
/// in step with the columns that it is made from, which in format 1 takes a third.
QList<Trigger> fillTriggers(const OpenBackfill &backfill, const TableDefinition &table);
/// Those of all its triggers.
QStringList fillTriggerNames(const OpenBackfill &backfill);

} // namespace mortise::sqlite

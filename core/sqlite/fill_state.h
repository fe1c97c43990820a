#pragma once

#include "core/model/schema.h"

// Beside its row in `_mortise_backfills`, whose columns every migration file relies on, a backfill has a table of one
// row: the options that it began with, and what its triggers must know. One of format 1 has none.

namespace mortise::sqlite {

class Database;

/// The name of one of the tables, triggers and indexes that belong to a backfill.
QString fillObjectName(const QString &purpose, const QualifiedName &table, const QString &column);
QString fillStateTable(const QualifiedName &table, const QString &column);
bool hasFillState(const OpenBackfill &backfill);
void readFillState(Database &database, OpenBackfill &backfill);

QString createFillStateSql(const OpenBackfill &backfill);
/// `keepsExpression` is false when rows may hold the values of an earlier expression.
QString storeFillStateSql(const OpenBackfill &backfill, bool dropsSource, bool keepsExpression);
/// Tells the triggers, within one transaction, that the updates are a batch's and not a writer's.
QString announceBatchSql(const QualifiedName &table, const QString &column, bool begins);

} // namespace mortise::sqlite

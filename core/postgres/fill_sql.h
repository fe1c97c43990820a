#pragma once

#include "core/plan/step.h"

// What the batches of a run and those of a script have in common.

namespace mortise::postgres {

/// What a page is taken to hold until the table has been analysed.
inline constexpr qint64 usualRowsPerPage = 60;
/// Nothing is known of an expression's cost before it has run, so a fill begins with this few rows.
inline constexpr int firstBatchRows = 8;
inline constexpr int mostBatchGrowth = 8;
/// An aggregate over storageOf().
inline constexpr QStringView pageCount = u"max(pg_relation_size(oid)) / current_setting('block_size')::bigint";

/// The table itself and all that hold rows for it, as rows of pg_class.
QString storageOf(const QualifiedName &table);
QString descendingKey(const Backfill &backfill);
/// Fills test for NULL with IS NOT DISTINCT FROM, because IS NULL would test each field of a composite value.
QString fillStatement(const Backfill &backfill, const QString &range);
/// The settings of a batch, each as it follows SET.
QStringList batchSettings(const Backfill &backfill);

} // namespace mortise::postgres

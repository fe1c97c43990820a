#pragma once

#include "core/diff/change.h"

namespace mortise::sqlite {

// What becomes of a value in a column of another type. SQLite stores any value anywhere, and rounds without a word.

/// `value` as a column of the type would hold it.
QString valueAsStored(const QString &value, const QString &type);
/// Whether a rebuild copies conversionSql() in place of the column.
bool convertsValues(const AlterColumn &change);
/// What a rebuild copies into a column whose type changes, before the column's affinity acts on it.
QString conversionSql(const AlterColumn &change);
/// Whether some rows may hold another value in the column afterwards.
bool changesValues(const AlterColumn &change);
/// Whether each row's id is taken from the column anew.
bool changesRowIds(const AlterColumn &change);

/// A condition that holds when a column of the type would not keep `value` as it is meant; empty when all fit.
QString misfitSql(const QString &value, const SqlType &type, bool strict);
/// The same for the rows of a column that changes.
QString misfitSql(const AlterColumn &change, bool strict);

} // namespace mortise::sqlite

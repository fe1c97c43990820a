#pragma once

#include "core/diff/change.h"

namespace mortise::sqlite {

enum class Affinity { Text, Numeric, Integer, Real, Blob };

Affinity affinityOf(const QString &type);
/// One spelling for the types that hold the same values: INT and BIGINT are INTEGER, DECIMAL is NUMERIC.
QString canonicalType(const QString &type);
/// Whether a canonical type is meant for numbers. Many more have a numeric affinity.
bool isNumberType(const QString &type);
/// A STRICT table knows neither BOOLEAN nor DATETIME.
QString conventionalType(SqlType::Kind kind, bool strict);
/// Whether `word` ends a column's type and starts one of its clauses.
bool startsColumnClause(QStringView word);

/// `value` as a column of the type would hold it.
QString valueAsStored(const QString &value, const QString &type);
/// What a rebuild copies into a column whose type changes, before the column's affinity acts on it.
QString conversionSql(const AlterColumn &change);
/// A condition that holds when a column of the type would not keep `value` as it is meant; empty when all fit.
QString misfitSql(const QString &value, const QString &type);

} // namespace mortise::sqlite

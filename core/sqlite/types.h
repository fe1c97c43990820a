#pragma once

#include "core/model/schema.h"

namespace mortise::sqlite {

enum class Affinity { Text, Numeric, Integer, Real, Blob };

Affinity affinityOf(const QString &type);
/// One spelling for the types that hold the same values: INT and BIGINT are INTEGER, DECIMAL is NUMERIC.
QString canonicalType(const QString &type);
/// Without its length or precision.
QString baseOf(const QString &canonical);
/// Whether a canonical type is meant for numbers. Many more have a numeric affinity.
bool isNumberType(const QString &type);
/// A STRICT table knows neither BOOLEAN nor DATETIME.
QString conventionalType(SqlType::Kind kind, bool strict);
/// Whether `word` ends a column's type and starts one of its clauses.
bool startsColumnClause(QStringView word);

} // namespace mortise::sqlite

#pragma once

#include <QString>

// What the value of a backfill's expression depends on, besides its row.

namespace mortise::sqlite {

bool looksUpRows(const QString &expression);
/// Whether a subquery reads rows of this table, and does not merely name a column of the row being filled.
bool looksUpRowsOf(const QString &expression, const QString &table);
/// Whether the same rows give the same value each time: it reads no clock, no chance and no state of the connection.
bool repeatsItself(const QString &expression);

} // namespace mortise::sqlite

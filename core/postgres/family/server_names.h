#pragma once

#include "core/model/schema.h"

// The names that PostgreSQL gives to what a statement leaves unnamed.

namespace mortise::postgres {

/// "table_columns_label", with the longer of the first two cut until it fits.
QString serverName(const QString &table, const QString &columns, const QString &label);
/// The middle part of an index's name.
QString columnsInName(const Index &index);
/// The default that a serial column passes on to the tables that inherit it.
Expression serialDefaultOf(const QualifiedName &table, const QString &column);

} // namespace mortise::postgres

#pragma once

#include "app/cli/console.h"

namespace mortise::cli {

/// The lines that only one of two texts has, marked "-" and "+". A long list is cut short, and says so.
QStringList changedLines(const QString &before, const QString &after, const Palette &paint);

/// A query in lower case, with a line for each clause and each item of a list, so that two layouts can be compared.
QString clauseByClause(const QString &sql);

} // namespace mortise::cli

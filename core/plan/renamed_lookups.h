#pragma once

#include "core/model/sql_syntax.h"
#include "core/plan/plan.h"

namespace mortise {

/// An expression on the rows of `table`, made to run before the plan has renamed the other tables and columns that it
/// looks up. It comes back as it is when it needs no such rename, or when the plan also changes the values that it
/// reads.
QString withLookupsRenamed(const QString &expression, const QualifiedName &table, const Plan &plan,
                           const SqlSyntax &syntax);

} // namespace mortise

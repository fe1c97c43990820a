#pragma once

#include "core/diff/change.h"
#include "core/model/sql_syntax.h"

namespace mortise {

/// The tables, columns and enums of `schema` that an expression on the rows of `table` names, in subqueries too.
/// A bare name in a subquery counts for every table there that has such a column.
QList<ObjectRef> objectsReadBy(const QString &expression, const QualifiedName &table, const Schema &schema,
                               const SqlSyntax &syntax);

} // namespace mortise

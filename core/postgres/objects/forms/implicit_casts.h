#pragma once

#include "core/postgres/objects/forms/terms.h"

// What the server makes of its built-in operators and functions, for the commonest types. Each of these adds to its
// arguments the casts that the server would add, and returns the result's type. Where it is not sure of them it adds
// none, and the type is Other.

namespace mortise::postgres {

ValueType resolveOperator(const QString &name, Term &left, Term &right);
ValueType resolveFunction(const QString &name, QList<Term> &arguments);
/// For the results of a CASE, the arguments of COALESCE and the like.
ValueType resolveAlternatives(QList<Term> &terms);

} // namespace mortise::postgres

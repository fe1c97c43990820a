#pragma once

#include "core/postgres/steps/step_writer.h"

namespace mortise::postgres {

/// A condition that `stored`, SQL for the server's spelling of an expression on this table, says the same as
/// `expression`. Empty unless the expression is so plain that the server adds only casts, quotes and parentheses:
/// a condition cannot ask the server how it would spell something.
QString isSpeltAs(const StepWriter &writer, const QualifiedName &table, const QString &stored,
                  const Expression &expression);

} // namespace mortise::postgres

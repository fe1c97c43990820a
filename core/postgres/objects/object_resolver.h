#pragma once

#include "core/model/schema.h"

namespace mortise::postgres {

/// The objects' part of Dialect::resolve, for a schema whose tables have had theirs. Throws Error, with file and line,
/// for SQL that this engine cannot read, an object that is declared twice, and a cycle.
void resolveObjects(Schema &declared, const Schema &live);

/// What stands for all the columns of a relation, as `SELECT *` needs them.
ObjectKey everyColumnOf(const QualifiedName &relation);

} // namespace mortise::postgres

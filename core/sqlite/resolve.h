#pragma once

#include "core/model/schema.h"

namespace mortise::sqlite {

/// Dialect::resolve. What SQLite lacks and can do without is left out, with a note; see refusals() for the rest.
Schema resolveSchema(Schema declared, const Schema &live);
/// Sets every `canonical`, and `isVolatile`. SQLite stores expressions as written, so their tokens are all it needs.
void normaliseSchema(Schema &schema);

} // namespace mortise::sqlite

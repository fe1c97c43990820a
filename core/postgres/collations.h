#pragma once

#include "core/model/schema.h"

// COLLATE inside an expression.

namespace mortise::postgres {

/// Says which collations an expression applies to which columns, alike for its written and its stored form. Empty
/// when it applies none.
QString collationSignature(const QString &expression);

/// The server stores `(x COLLATE c)` as the key `x` with the collation `c`.
void moveCollationToKey(IndexKey &key);

} // namespace mortise::postgres

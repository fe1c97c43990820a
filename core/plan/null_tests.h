#pragma once

#include "core/model/schema.h"

// SQL that tests a column for the NULL which NOT NULL rejects. On a composite value, IS NULL and IS NOT NULL test each
// field instead.

namespace mortise {

QString isNullSql(const Column &column, const Schema &live);
QString isNotNullSql(const Column &column, const Schema &live);

} // namespace mortise

#pragma once

#include "core/model/schema.h"

// What a database can hold and no schema file can declare. An import lists it.

namespace mortise::postgres {

class Result;

QString otherObjectsSql();
/// Adds the rows of that query to `live.unmanaged`.
void addOtherObjects(const Result &result, Schema &live);

} // namespace mortise::postgres

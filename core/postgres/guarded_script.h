#pragma once

#include "core/model/schema.h"

namespace mortise::postgres {

/// Creates whatever a database lacks of a resolved schema. With no catalog to compare, it judges by name alone.
QString writeGuardedScript(const Schema &declared);

} // namespace mortise::postgres

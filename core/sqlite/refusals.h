#pragma once

#include "core/plan/plan.h"

namespace mortise::sqlite {

/// The changes that ask for something SQLite lacks, where leaving it out would change what the schema means.
QList<Blocker> refusals(const Plan &plan);

} // namespace mortise::sqlite

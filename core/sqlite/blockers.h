#pragma once

#include "core/plan/connection.h"

namespace mortise::sqlite {

/// Tries the steps on an empty copy of the schema. Finds what SQLite refuses, and views and triggers that would break.
QList<Blocker> dryRunBlockers(const Plan &plan);
/// Finds the values that a new type would not hold as they are meant. SQLite itself would store them silently.
QList<Blocker> misfitBlockers(Connection &connection, const Plan &plan);

} // namespace mortise::sqlite

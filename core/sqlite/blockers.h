#pragma once

#include "core/plan/connection.h"

namespace mortise::sqlite {

/// Tries the steps on an empty copy of the schema. Finds what SQLite refuses, and views and triggers that would break.
QList<Blocker> dryRunBlockers(const Plan &plan);
/// Tries steps that were written earlier. Finds the first that would fail once others have committed, or that needs a
/// collation, function or module which only an application has.
QList<Blocker> stepBlockers(const Schema &live, const QList<Step> &steps);
/// Finds the values that a new type would not hold as they are meant. SQLite itself would store them silently.
QList<Blocker> misfitBlockers(Connection &connection, const Plan &plan);

} // namespace mortise::sqlite

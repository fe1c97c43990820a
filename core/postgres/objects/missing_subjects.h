#pragma once

#include "core/plan/connection.h"

namespace mortise::postgres {

/// The grants, comments and settings that a plan would give to something that is neither declared nor there.
QList<Blocker> findMissingSubjects(Connection &connection, const Plan &plan);

} // namespace mortise::postgres

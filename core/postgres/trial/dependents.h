#pragma once

#include "core/postgres/trial/step_trial.h"

namespace mortise::postgres {

/// The steps that drop or retype something on which, by the catalog's own account, another object still depends by
/// then. Each reason lists those objects. It only reads.
QList<Objection> findDependents(Connection &connection, const Schema &live, const QList<Step> &steps);

} // namespace mortise::postgres

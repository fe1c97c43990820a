#pragma once

#include "core/plan/plan.h"
#include "core/sqlite/task.h"

namespace mortise::sqlite {

struct Fill {
    OpenBackfill backfill;
    QString key; ///< of its change; empty when only the filling is left to do
};

/// A plan's work after its renames. With no fills it is all in `afterFills`, and makes one transaction.
struct Phases {
    QList<Fill> abandoned;   ///< open backfills that have no work left
    QList<Task> beforeFills; ///< the nullable columns, and what their expressions read
    QList<Fill> fills;
    QList<Task> afterFills;
};

Phases phasesOf(const Plan &plan);

} // namespace mortise::sqlite

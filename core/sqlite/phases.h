#pragma once

#include "core/plan/plan.h"
#include "core/sqlite/task.h"

namespace mortise::sqlite {

struct Fill {
    OpenBackfill backfill;
    QString key;              ///< of its change; empty when only the filling is left to do
    bool dropsSource = false; ///< the plan drops something that the expression reads
    bool dropsLookup = false; ///< and it reads that in other rows than the one being filled
};

/// A plan's work after its renames. With no fills it is all in `afterFills`, and makes one transaction.
struct Phases {
    QList<Fill> abandoned;   ///< open backfills that have no work left
    QList<Task> beforeFills; ///< the nullable columns, and what their expressions read
    QList<Fill> fills;
    QList<Task> afterFills;
    /// Optional columns that are there already, and whose `@backfill` reads something that the plan drops.
    QList<Fill> replacements;
};

Phases phasesOf(const Plan &plan);
/// With these new tables and columns before the fills, as far as they can be.
Phases phasesOf(const Plan &plan, const QList<ObjectRef> &wantedEarly);

} // namespace mortise::sqlite

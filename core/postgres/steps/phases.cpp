#include "core/postgres/steps/phases.h"

namespace mortise::postgres {

void addPostgresSteps(Plan &plan) {
    StepWriter writer(plan);
    refuseObstacles(writer);
    dropLeftovers(writer);
    prepareTypes(writer);
    renameObjects(writer);
    changeColumnTypes(writer);
    createTables(writer);
    addAndRelaxColumns(writer);
    const QList<OpenBackfill> backfills = fillColumns(writer);
    addGeneratedColumns(writer);
    requireColumns(writer);
    buildIndexes(writer);
    finishKeyColumns(writer);
    addConstraints(writer);
    dropObjects(writer);
    // Last, so that code which omits a new column keeps working for as long as the plan runs.
    closeBackfills(writer, backfills);
}

} // namespace mortise::postgres

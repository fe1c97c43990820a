#include "core/postgres/steps/phases.h"

#include "core/postgres/surroundings/clients.h"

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
    validateLeftovers(writer);
    proveReplacements(writer, backfills);
    // At the end, so that code which omits a new column works for as long as the plan runs, and in one transaction
    // with the drops, so that no write to a column that it was filled from falls between the two.
    writer.keepTogether(!backfills.isEmpty());
    closeBackfills(writer, backfills);
    dropObjects(writer);
    plan.warnings += sessionWarningsFor(plan);
}

} // namespace mortise::postgres

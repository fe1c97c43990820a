#include "core/postgres/steps/phases.h"

#include "core/postgres/family/index_names.h"
#include "core/postgres/family/inheritance.h"
#include "core/postgres/family/own_parts.h"
#include "core/postgres/family/partition_steps.h"
#include "core/postgres/family/typed_tables.h"
#include "core/postgres/objects/kinds/borrowed_rights.h"
#include "core/postgres/objects/kinds/column_grants.h"
#include "core/postgres/objects/object_work.h"
#include "core/postgres/steps/settings.h"
#include "core/postgres/surroundings/clients.h"

namespace mortise::postgres {

void addPostgresSteps(Plan &plan) {
    StepWriter writer(plan);
    ObjectWork objects(writer);
    writer.objects = &objects;
    refuseObstacles(writer);
    warnOfSettings(plan);
    warnOfTableWideGrants(plan);
    refusePartitioning(writer);
    dropLeftovers(writer);
    prepareTypes(writer);
    untypeTables(writer);
    leaveParents(writer);
    detachTables(writer);
    renameObjects(writer);
    objects.during(Stage::Retyping, [&] { changeColumnTypes(writer); });
    objects.during(Stage::Tables, [&] { createTables(writer); });
    objects.during(Stage::Columns, [&] {
        addAndRelaxColumns(writer);
        restoreHeirDefaults(writer);
    });
    QList<OpenBackfill> backfills;
    objects.during(Stage::Filling, [&] {
        backfills = fillColumns(writer);
        addGeneratedColumns(writer);
        requireColumns(writer);
        finishHeirColumns(writer);
        changePartitionDefaults(writer);
        changePartitionRequirements(writer);
        createWaitingHeirs(writer);
    });
    objects.during(Stage::Indexes, [&] {
        changePersistence(writer);
        buildIndexes(writer);
        finishKeyColumns(writer);
    });
    objects.during(Stage::Constraints, [&] { addConstraints(writer); });
    validateLeftovers(writer);
    objects.during(Stage::Partitions, [&] { changePartitions(writer); });
    addParentOnlyIndexes(writer);
    changeOwnParts(writer);
    objects.finishBeforeDrops();
    tieSequences(writer);
    proveReplacements(writer, backfills);
    // At the end, so that code which omits a new column works for as long as the plan runs, and in one transaction
    // with the drops, so that no write to a column that it was filled from falls between the two.
    writer.keepTogether(!backfills.isEmpty());
    closeBackfills(writer, backfills);
    dropObjects(writer);
    writer.keepTogether(false);
    typeTables(writer);
    joinParents(writer);
    attachTables(writer);
    nameIndexCopies(writer);
    markBorrowedRights(plan);
    plan.warnings += sessionWarningsFor(plan);
}

} // namespace mortise::postgres

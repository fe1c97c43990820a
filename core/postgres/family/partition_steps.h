#pragma once

#include "core/postgres/steps/step_writer.h"

// The phases that concern partitions, in their order.

namespace mortise::postgres {

/// Blockers and warnings for partitioning that cannot become what is declared.
void refusePartitioning(StepWriter &writer);
/// Those that become tables, or go to another table. It comes before the renames, which would reach them.
void detachTables(StepWriter &writer);
/// A partition's own defaults, which a change to its parent's column overwrites, and its own NOT NULL.
void changePartitionDefaults(StepWriter &writer);
void changePartitionRequirements(StepWriter &writer);
/// Creates, moves and drops partitions. All that concerns one table shares a transaction.
void changePartitions(StepWriter &writer);
/// The tables that become partitions, once they have their parent's shape.
void attachTables(StepWriter &writer);

/// A step that stops the plan if a table that is about to be dropped has gained a row.
void requireEmpty(StepWriter &writer, const QualifiedName &table, const QString &doneWhen);
/// Holds once a relation has another partition key than it has now.
QString hasOtherKeyThan(const QualifiedName &table, const QString &partitionBy);

} // namespace mortise::postgres

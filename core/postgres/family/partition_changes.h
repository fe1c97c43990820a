#pragma once

#include "core/plan/plan.h"
#include "core/postgres/family/partition_shape.h"

// Which changes a plan has for partitions, and for tables whose partitioning changes.

namespace mortise::postgres {

/// Checks the declared partitions. One that is now a table, or a partition of another table, is also declared as a
/// table, so that it gets its parent's columns and keys by the usual steps before it is attached.
void resolvePartitions(Schema &declared, const Schema &live);
void completePartitions(Plan &plan);
/// Gives the tables of the schema after a plan their partitions.
void followPartitions(Schema &after, const Plan &plan);

/// Both sides of a partition, with the names that hold after the plan's renames.
struct PartitionChange {
    PartitionChange(const Plan &plan, const SchemaObject &live, const SchemaObject &declared);

    /// Its own partition key changes, which no statement can do.
    bool isRemade() const { return !haveSameWords(from.partitionBy, spelled.partitionBy); }
    bool moves() const { return from.parent != to.parent || !haveSameWords(from.bound, spelled.bound); }

    PartitionShape from;
    PartitionShape to;
    PartitionShape spelled; ///< `to` as the server would print it, where that is known
};

/// Whether a table has another partition key than the file declares, or a column of its key changes its type.
bool changesPartitioning(const Table &live, const Table &declared);

} // namespace mortise::postgres

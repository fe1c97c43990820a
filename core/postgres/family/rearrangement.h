#pragma once

#include "core/postgres/family/partition_shape.h"
#include "core/postgres/steps/step_writer.h"

namespace mortise::postgres {

/// What one change does to a partition. With both sides, it moves or is remade.
struct PartitionMove {
    const ObjectChange *change = nullptr;
    std::optional<PartitionShape> from;
    std::optional<PartitionShape> to;
    bool keepsTable = false;
};

/// Writes the moves, table by table. `before` and `after` are the tables' partitions on both sides of them.
void rearrange(StepWriter &writer, const Schema &future, const PartitionTree &before, const PartitionTree &after,
               const QList<PartitionMove> &moves);

} // namespace mortise::postgres

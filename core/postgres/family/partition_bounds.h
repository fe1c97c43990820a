#pragma once

#include "core/postgres/family/partition_shape.h"

namespace mortise::postgres {

/// A partition's bound as a condition on its rows. It is never NULL.
struct BoundCondition {
    QString sql;
    QStringList columns;
    /// Whether a valid check with this condition spares the server its own scan.
    bool isProof = true;
};

/// Among its siblings.
BoundCondition ownBoundOf(const PartitionTree &tree, const QualifiedName &partition);
/// Together with the bounds of the levels above it.
BoundCondition wholeBoundOf(const PartitionTree &tree, const QualifiedName &partition);
/// What a default partition may hold beside these siblings.
BoundCondition outsideOf(const PartitionTree &tree, const QList<QualifiedName> &partitions);

} // namespace mortise::postgres

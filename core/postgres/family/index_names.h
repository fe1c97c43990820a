#pragma once

#include "core/postgres/family/partition_shape.h"
#include "core/postgres/steps/step_writer.h"

// A partition has a copy of each index above it. A file states the name of one only where it is not the usual one.

namespace mortise::postgres {

/// The signature in the key of a statement that names a copy, until it is joined to its partition.
inline constexpr QStringView indexRenamingMark = u"index";

struct IndexCopy {
    QualifiedName partition;
    QualifiedName table; ///< the table or partition whose own index it copies
    QString source;      ///< that index
    QString usualName;
    bool isConstraint = false;
};

QList<IndexCopy> indexCopiesOf(const Schema &schema, const PartitionTree &tree);
QString indexRenamingSql(const QualifiedName &partition, const QString &usualName, const QString &name);

/// Whether the copies of a new index get their usual names. Else they keep those under which they were built.
bool namesCopiesOf(const Plan &plan, bool isConstraint);
/// The last phase: it gives the copies their names, however they came to be.
void nameIndexCopies(StepWriter &writer);

} // namespace mortise::postgres

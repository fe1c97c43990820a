#pragma once

#include "core/postgres/steps/phases.h"

// Indexes and constraints that SQL declares. Those of a partition get the same online steps as those of a model.

namespace mortise::postgres {

/// Makes those of this kind on a model part of its table. Throws Error for one on a table that nothing declares.
void resolveOwnParts(ObjectKind kind, Schema &declared, const Schema &live);

/// Whether the plan drops this index or constraint that a partition has of its own.
bool dropsOwnPart(const Plan &plan, const QualifiedName &partition, const QString &name);
/// If so, a plain statement on the table might adopt one of them, or clash with it.
bool partitionsHaveOwnIndexes(const StepWriter &writer, const QualifiedName &table);
/// The foreign keys to a table that partitions have of their own.
QList<PlacedConstraint> ownReferencesTo(const StepWriter &writer, const QualifiedName &table);

/// Whether the steps of tables can serve it. Within another change's transaction they cannot, since they commit.
bool isBuiltOnline(const StepWriter &writer, const ObjectKey &key);
/// For a creation or a replacement.
void buildOwnPart(StepWriter &writer, const ObjectChange &change);
/// A phase: what partitions gain, and then what they lose.
void changeOwnParts(StepWriter &writer);

} // namespace mortise::postgres

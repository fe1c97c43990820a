#pragma once

#include "core/postgres/steps/step_writer.h"

namespace mortise::postgres {

/// For KindRules::idOf. `sort` is the type's letter in pg_type.
QString typeIdOf(const QualifiedName &name, char sort);

/// The live columns whose values hold a type, under the names that they have once the renames have run.
struct TypeUsers {
    TypeUsers(const Plan &plan, const ObjectKey &type);

    bool isStored() const { return !plain.isEmpty() || !nested.isEmpty(); }
    /// Those that a statement takes which checks the `plain` columns.
    QList<Lock> locksToCheck(const StepWriter &writer) const;

    QList<ObjectKey> plain;  ///< of the type, or of a domain over it
    QList<ObjectKey> nested; ///< it is inside an array, a composite or a range
};

} // namespace mortise::postgres

#pragma once

#include "core/plan/connection.h"
#include "core/postgres/steps/step_writer.h"

namespace mortise::postgres {

/// For KindRules::idOf. `sort` is the type's letter in pg_type.
QString typeIdOf(const QualifiedName &name, char sort);
/// A domain, a composite type or a range type.
bool isTypeObject(ObjectKind kind);
/// A condition that holds once the change to a type or a collation is made. It may also fail to hold then.
QString hasDefinition(const ObjectChange &change);

const Column &storingColumn(const Plan &plan, const ObjectKey &key);
/// Alone or with its table.
bool isColumnDropped(const Plan &plan, const ObjectKey &key);
/// `condition` is about `element`.
QString anyElementOf(const QString &array, const QString &condition);
/// The rows for which `loss` is true, as a blocker of the change with that key. `type` is for people.
std::optional<Blocker> findLostValues(Connection &connection, const Plan &plan, const ObjectKey &column,
                                      const QString &loss, const QString &type, const QString &change);

/// The live columns whose values hold a type or a collation, under the names that they have once the renames have run.
struct TypeUsers {
    TypeUsers(const Plan &plan, const ObjectKey &type);

    bool isStored() const { return !plain.isEmpty() || !nested.isEmpty(); }
    /// Those that a statement takes which checks the `plain` columns.
    QList<Lock> locksToCheck(const StepWriter &writer) const;

    QList<ObjectKey> plain;    ///< of the type, or of a domain over it
    QList<ObjectKey> nested;   ///< it is inside an array, a composite or a range
    QList<ObjectKey> collated; ///< they name the collation themselves
    QSet<ObjectKey> holders;   ///< its node, and those of the types that are built on it
};

} // namespace mortise::postgres

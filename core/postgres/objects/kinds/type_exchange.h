#pragma once

#include "core/plan/connection.h"
#include "core/postgres/steps/step_writer.h"

namespace mortise::postgres {

/// The types and collations in use that cannot be made anew beside their old form, as a TypeRebuild is: a range type,
/// whose constructors only a superuser may rename, one that becomes another sort of type, and one that lies inside
/// another. Their columns wait as text while they are dropped and made again, all in one transaction.
struct TypeExchange {
    TypeExchange() = default;
    explicit TypeExchange(const Plan &plan);

    bool isEmpty() const { return subjects.isEmpty(); }
    QList<Blocker> findLosses(Connection &connection, const Plan &plan) const;

    QList<ObjectKey> subjects; ///< the nodes that change
    QSet<ObjectKey> holders;   ///< those, and the types that are built on them
    QStringList keys;          ///< of the changes
    QList<const Change *> enumChanges;
    QList<ObjectKey> typedColumns;
    QList<ObjectKey> collatedColumns; ///< they keep their type, and wait with no collation
    QStringList doneWhen;

private:
    void addColumns(const Plan &plan);
};

/// Declares the comment and the grants anew of a type that takes an enum's name, and of an enum that takes a type's.
void completeTypeExchange(Plan &plan);

} // namespace mortise::postgres

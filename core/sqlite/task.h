#pragma once

#include "core/diff/change.h"

namespace mortise::sqlite {

/// A change, or the part of one that belongs to one transaction.
struct Task {
    Change change;
    QString key; ///< of the plan's change; empty for work that only follows from another
};

// The two sides of an index's or a constraint's change; null where it has none.
const Index *addedIndex(const Change &change);
const Index *droppedIndex(const Change &change);
const Constraint *addedConstraint(const Change &change);
const Constraint *droppedConstraint(const Change &change);

bool indexUsesColumn(const Index &index, const QString &column);
bool constraintUsesColumn(const Constraint &constraint, const QString &column);

template <typename Kind>
QList<Kind> changesIn(const QList<Task> &tasks) {
    QList<Kind> found;
    for (const Task &task : tasks) {
        if (const Kind *change = std::get_if<Kind>(&task.change))
            found << *change;
    }
    return found;
}

} // namespace mortise::sqlite

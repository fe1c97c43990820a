#pragma once

#include "core/plan/plan.h"

// SQLite accepts a view or a trigger without looking up a name in it, and fails only when it is used.

namespace mortise::sqlite {

class Mirror;

struct ObjectVerdict {
    QList<Blocker> blockers;
    QStringList warnings; ///< of what only the application's own SQLite can judge
    QSet<QString> errors; ///< those of the faults that the two lists account for
};

/// Judges what the plan makes from the file, in a mirror that has run its steps and then shown these faults.
ObjectVerdict judgeObjects(const Plan &plan, Mirror &mirror, const QMap<QString, QStringList> &faults);
/// Connection::engineWarnings.
QStringList objectWarnings(const Plan &plan);

} // namespace mortise::sqlite

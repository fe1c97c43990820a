#pragma once

#include "core/plan/plan.h"

namespace mortise {

/// How steps that were written elsewhere suit one database, as far as only its engine can tell.
struct Fitting {
    /// As many as were given. Those about something that this database does not have, and need not have, do nothing.
    QList<Step> steps;
    /// Work that only this database needs, by the position of the step that it precedes.
    QMap<qsizetype, QList<Step>> preludes;
    /// The differences that cannot be made up for. Each has the table concerned as its subject.
    QList<Blocker> misfits;
};

} // namespace mortise

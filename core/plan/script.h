#pragma once

#include "core/plan/dialect.h"

#include <QHash>

namespace mortise {

/// A reviewer's ticks and notes, by reviewKey().
struct Review {
    QSet<QString> reviewed;
    QHash<QString, QString> notes;
};

/// Changes with the step's SQL, so a step that changes loses its tick.
QString reviewKey(const Step &step);

/// The comment lines that stand above a step in a file: its summary, lock, hazards, tick and note.
QString stepComments(const Step &step, qsizetype number, const Review &review);

/// A sentence for each of the plan's options that a script cannot honour.
QStringList unhonouredOptions(const Plan &plan);

/// The plan as a file that `psql` or `sqlite3` runs unaided. The same inputs give the same bytes. It may run where a
/// table has rows that is empty here, so its steps allow for that. A plan with blockers gives comments only.
QString exportScript(const Plan &planned, const Dialect &dialect, const Review &review = {});

} // namespace mortise

#pragma once

#include "core/model/sql_syntax.h"
#include "core/plan/plan.h"

namespace mortise {

/// Whether adding this column would leave existing rows without the value that it requires.
bool needsValue(const Column &column);

/// Whether the plan fills the column of this change from its `backfill`.
const Column *backfilledColumn(const Plan &plan, const Change &change);

/// Whether the plan fills the rest of a backfill that was interrupted.
bool finishesBackfill(const Plan &plan, const OpenBackfill &open);

/// The user's triggers that a backfill of this column fires.
QStringList triggersFiredBy(const Table &live, const QString &column);

Blocker blockerFor(const Change &change, Blocker::Kind kind, const QString &message);

/// Adds the blockers and warnings that hold on every engine and need no look at the rows.
void applyCommonRules(Plan &plan, const SqlSyntax &syntax);

} // namespace mortise

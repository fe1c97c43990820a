#pragma once

#include "core/plan/plan.h"

namespace mortise::sqlite {

/// The first steps of a plan, in which SQLite rewrites the stored definitions itself.
QList<Step> renameSteps(const Plan &plan);
/// `plan.renamed`, with the stored definitions that those steps leave.
Schema renamedDefinitions(const Plan &plan, const QList<Step> &renames);

} // namespace mortise::sqlite

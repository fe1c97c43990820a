#pragma once

#include "core/plan/step.h"

namespace mortise {

/// The steps, told of the locks that the analysis has found for them on this database. None waits more boldly than
/// before: a lock is only ever added, or made stronger.
QList<Step> withTrueLocks(QList<Step> steps, const QList<Step> &analysed);

} // namespace mortise

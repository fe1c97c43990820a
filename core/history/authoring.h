#pragma once

#include "core/plan/script.h"

namespace mortise {

/// The body of a plan's up file. Throws Error unless reading it back gives the plan's very steps.
QString upBody(const Plan &plan, const Dialect &dialect, const Review &review = {});
/// The body of its down file, which begins with the data that it cannot bring back.
QString downBody(const Plan &plan, const Dialect &dialect);
/// The bodies of the files that `new --empty` writes.
QString emptyUpBody();
QString emptyDownBody();
/// In the form that `--rename` takes.
QStringList renamesOf(const Plan &plan);

} // namespace mortise

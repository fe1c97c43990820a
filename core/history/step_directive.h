#pragma once

#include "core/plan/step.h"

namespace mortise {

/// One line of JSON with all that the runner needs of a step, other than its SQL and its transaction.
QString stepDirective(const Step &step);
/// Nothing when the text is not such a line.
std::optional<Step> stepFromDirective(const QString &json);

} // namespace mortise

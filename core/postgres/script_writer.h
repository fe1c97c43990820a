#pragma once

#include "core/plan/plan.h"

// A script is plain SQL, so that any client runs it, and must stay safe in one that goes on after an error. The setting
// `mortise.step` holds the last step that succeeded, and each transaction begins by checking it.

namespace mortise::postgres {

/// What follows the settings at a script's top. `comments` holds those that stand above each step.
QString scriptSteps(const Plan &plan, const QStringList &comments);

/// The step's statements, each with its semicolon, made to heed its conditions.
QString guardedStatements(const Step &step);

} // namespace mortise::postgres

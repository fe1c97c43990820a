#pragma once

#include "app/cli/console.h"
#include "core/plan/plan.h"

// `to` names the side that the plan leads to; its target names the other.

namespace mortise::cli {

QString comparisonText(const Plan &plan, const QString &to, const Palette &paint);
QString comparisonMarkdown(const Plan &plan, const QString &to);
QString comparisonJson(const Plan &plan, const QString &to);

} // namespace mortise::cli

#pragma once

#include "core/plan/script.h"

#include <memory>

class QWidget;

namespace mortise::ui {

class Workspace;

/// Asks for a file, and writes the plan's script to it in the background.
void exportPlan(QWidget *parent, Workspace &workspace, const std::shared_ptr<const Plan> &plan,
                const Review &review = {});

} // namespace mortise::ui

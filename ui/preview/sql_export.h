#pragma once

#include "core/plan/script.h"

#include <functional>
#include <memory>

class QWidget;

namespace mortise::ui {

class Workspace;

/// Asks for a file, and writes the plan's script to it in the background.
void exportPlan(QWidget *parent, Workspace &workspace, const std::shared_ptr<const Plan> &plan,
                const Review &review = {});
/// The same for any SQL. `text` is called on another thread.
void exportSql(QWidget *parent, Workspace &workspace, const QString &suggestion, const std::function<QString()> &text);

} // namespace mortise::ui

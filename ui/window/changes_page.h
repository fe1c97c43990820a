#pragma once

#include "core/plan/plan.h"

#include <QWidget>

#include <memory>

namespace mortise::ui {

class DiffPane;
class EditorPane;
class PlanPanel;
class Workspace;

/// The editor, the diff and the plan on one page, each following the others' selection.
class ChangesPage : public QWidget {
    Q_OBJECT
public:
    explicit ChangesPage(Workspace &workspace);

    EditorPane &editor() const { return *m_editor; }
    DiffPane &diff() const { return *m_diff; }
    PlanPanel &planPanel() const { return *m_plan; }

signals:
    /// The wizard has a plan that is ready to run.
    void runRequested(const std::shared_ptr<const mortise::Plan> &plan);
    void showRequested();

private:
    void resolve(const Blocker &blocker);

    Workspace &m_workspace;
    EditorPane *m_editor;
    DiffPane *m_diff;
    PlanPanel *m_plan;
};

} // namespace mortise::ui

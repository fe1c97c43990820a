#pragma once

#include "ui/diff/plan_diff.h"

class QTabBar;

namespace mortise::ui {

class Banner;
class FindingsPane;
struct StepList;
class StepsPane;
class Workspace;

/// Two schemas side by side, above the steps that lead from the left one to the right one.
class ComparisonView : public QWidget {
    Q_OBJECT
public:
    explicit ComparisonView(Workspace &workspace);

    void setComparison(const std::shared_ptr<const Plan> &plan, const std::shared_ptr<const StepList> &steps,
                       const PlanDiff::Side &from, const PlanDiff::Side &to);

private:
    enum Tab { Steps, Findings };

    void showVerdict(const QString &from, const QString &to);

    Banner *m_verdict;
    PlanDiff *m_diff;
    QTabBar *m_tabs;
    StepsPane *m_steps;
    FindingsPane *m_findings;
    QWidget *m_below;
    QAction *m_export;
    std::shared_ptr<const Plan> m_plan;
};

} // namespace mortise::ui

#pragma once

#include "core/plan/plan.h"
#include "ui/backfill/wizard_page.h"
#include "ui/jobs/job.h"

class QCheckBox;
class QLabel;
class QStackedWidget;

namespace mortise::ui {

class Banner;
class FindingsPane;
class StepSqlView;
class Workspace;

/// Plans the backfill, shows its SQL, and checks it against every row.
class ScriptPage : public BackfillPage {
    Q_OBJECT
public:
    ScriptPage(BackfillDraft &draft, Workspace &workspace);

    void initializePage() override;
    void cleanupPage() override { m_job.abandon(); }
    /// The plan has passed preflight, and the environment may be written to.
    bool isComplete() const override;
    /// Null until it is made, and while it has blockers.
    std::shared_ptr<const Plan> plan() const { return m_plan; }

private:
    void showPlan(const std::shared_ptr<const Plan> &plan);
    void showCompanions(const Plan &plan, bool areNeeded);
    void showFailure(const Error &error);

    Workspace &m_workspace;
    QCheckBox *m_alone;
    QLabel *m_companions;
    QStackedWidget *m_views;
    StepSqlView *m_sql;
    FindingsPane *m_findings;
    Banner *m_verdict;
    std::shared_ptr<const Plan> m_plan;
    Job m_job;
};

} // namespace mortise::ui

#pragma once

#include "ui/jobs/job.h"
#include "ui/preview/steps_pane.h"

namespace mortise::ui {

class Workspace;

/// The steps of the workspace's plan, whose changes can be left out.
class ReviewPane : public StepsPane {
    Q_OBJECT
public:
    explicit ReviewPane(Workspace &workspace);

signals:
    void changeSelected(const QStringList &keys);

private:
    void rebuild();
    void showSteps(std::shared_ptr<const StepList> steps);

    Workspace &m_workspace;
    Job m_buildJob;
};

} // namespace mortise::ui

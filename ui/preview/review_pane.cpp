#include "ui/preview/review_pane.h"

#include "core/base/tr.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"
#include "ui/workspace/settings.h"
#include "ui/workspace/workspace.h"

#include <QPushButton>

namespace mortise::ui {

ReviewPane::ReviewPane(Workspace &workspace) : m_workspace(workspace) {
    QPushButton *leaveOut = makeButton(tr("Leave out"), "leaveStepOut");
    leaveOut->setToolTip(tr("Leave this step's change out of the plan, with all that depends on it"));
    addStepButton(leaveOut);
    const auto currentChanges = [this] { return list().steps.value(currentStep()).changes; };
    connect(leaveOut, &QPushButton::clicked, this,
            [this, currentChanges] { m_workspace.setLeftOut(currentChanges(), true); });
    connect(this, &StepsPane::currentStepChanged, leaveOut,
            [leaveOut, currentChanges] { leaveOut->setEnabled(!currentChanges().isEmpty()); });
    connect(this, &StepsPane::stepSelected, this, [this, currentChanges] { emit changeSelected(currentChanges()); });
    connect(&workspace, &Workspace::planChanged, this, &ReviewPane::rebuild);
    connect(&workspace, &Workspace::connectionChanged, this,
            [this] { loadReview(settings::reviewSubject(m_workspace.project().folder, m_workspace.server().target)); });
    rebuild();
}

void ReviewPane::rebuild() {
    const std::shared_ptr<const Plan> plan = m_workspace.plan();
    if (!plan) {
        m_buildJob.abandon();
        showSteps(std::make_shared<StepList>());
        return;
    }
    m_buildJob.start([plan](const CancelToken &) { return shareInBackground(StepList(plan->steps)); },
                     [this](std::shared_ptr<const StepList> steps) { showSteps(std::move(steps)); },
                     [this](const Error &error) { emit m_workspace.statusMessage(error.text()); });
}

void ReviewPane::showSteps(std::shared_ptr<const StepList> steps) {
    setSteps(std::move(steps));
    const std::shared_ptr<const Plan> plan = m_workspace.plan();
    if (!plan)
        placeholder()->showMessage(u"code"_s, tr("No plan yet"), tr("The steps and their SQL appear here."));
    else if (!plan->blockers.isEmpty())
        placeholder()->showMessage(u"blocked"_s, tr("The plan is blocked"), tr("The findings say why."), Color::Danger);
    else if (!plan->diff.uncompared.isEmpty())
        placeholder()->showMessage(u"warning"_s, tr("Nothing to run"),
                                   tr("What could not be compared is left as it is."), Color::Warning);
    else
        placeholder()->showMessage(u"check-circle"_s, tr("Nothing to run"),
                                   tr("Edit the file, and the SQL appears here as you type."), Color::Success);
}

} // namespace mortise::ui

#include "ui/backfill/script_page.h"

#include "core/base/tr.h"
#include "ui/backfill/backfill_draft.h"
#include "ui/preview/findings_pane.h"
#include "ui/preview/step_sql_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/notices.h"
#include "ui/workspace/workspace.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>

namespace mortise::ui {
namespace {

/// Leaving a change out can bring others to light, such as those that a table's @@recreate stood for.
Plan planAlone(Session &session, const BackfillDraft &draft, PlanOptions options) {
    Plan plan = session.plan(draft.plan->source, options);
    const QStringList uncovered = draft.unrelatedChanges(plan);
    if (uncovered.isEmpty())
        return plan;
    options.leaveOut += uncovered;
    return session.plan(draft.plan->source, options);
}

} // namespace

ScriptPage::ScriptPage(BackfillDraft &draft, Workspace &workspace)
    : BackfillPage(draft, Script, tr("The SQL")), m_workspace(workspace),
      m_alone(new QCheckBox(tr("Leave the file's other changes for later"))), m_companions(makeParagraph({}, "muted")),
      m_views(new QStackedWidget), m_sql(new StepSqlView("backfillSql", tr("The backfill's SQL"))),
      m_findings(new FindingsPane), m_verdict(new Banner("scriptVerdict", Banner::Shape::Rounded)) {
    m_alone->setObjectName(u"backfillAlone"_s);
    m_alone->setChecked(true);
    m_companions->setObjectName(u"backfillCompanions"_s);
    m_views->setProperty("kind", u"card"_s);
    m_views->setContentsMargins(3, 3, 3, 3);
    m_views->addWidget(m_sql);
    m_views->addWidget(m_findings);
    m_column->addWidget(m_views, 1);
    m_column->addLayout(makeRow({m_alone, nullptr, m_sql->fullSqlBox()}));
    m_column->addWidget(m_companions);
    m_column->addWidget(m_verdict);
    connect(m_alone, &QCheckBox::toggled, this, &ScriptPage::initializePage);
}

void ScriptPage::initializePage() {
    const QStringList unrelated = m_draft.unrelatedChanges(*m_draft.plan);
    PlanOptions options = m_draft.paced(m_draft.plan->options);
    options.backfills.insert(m_draft.subject.toString(), m_draft.expression);
    if (m_alone->isChecked())
        options.leaveOut += unrelated;
    m_alone->setHidden(unrelated.isEmpty());

    m_plan.reset();
    emit completeChanged();
    m_sql->setSteps(std::make_shared<StepList>());
    m_companions->hide();
    m_views->setCurrentWidget(m_sql);
    m_verdict->showMessage(Tone::Info, tr("Checking the value against every row…"));
    const auto planned = m_job.relay<std::shared_ptr<const Plan>>([this](const auto &plan) { showPlan(plan); });
    m_workspace.run(
        m_job,
        [draft = m_draft, alone = m_alone->isChecked(), options, planned](Session &session) {
            Plan plan = alone ? planAlone(session, draft, options) : session.plan(draft.plan->source, options);
            planned(shareInBackground(plan));
            session.preflight(plan);
            return shareInBackground(std::move(plan));
        },
        [this](const std::shared_ptr<const Plan> &plan) { showPlan(plan); },
        [this](const Error &error) { showFailure(error); });
}

bool ScriptPage::isComplete() const {
    return m_plan && m_plan->preflighted && !m_workspace.connectOptions().readOnly;
}

void ScriptPage::showPlan(const std::shared_ptr<const Plan> &plan) {
    const bool blocked = !plan->blockers.isEmpty();
    m_plan = blocked ? nullptr : plan;
    const qsizetype fill =
        std::ranges::find_if(plan->steps, [](const Step &step) { return step.backfill.has_value(); }) -
        plan->steps.begin();
    m_sql->setSteps(std::make_shared<StepList>(plan->steps), fill);
    showCompanions(*plan, m_alone->isChecked() || m_alone->isHidden());
    m_findings->setPlan(plan);
    m_views->setCurrentWidget(blocked ? static_cast<QWidget *>(m_findings) : m_sql);
    if (blocked)
        m_verdict->showMessage(Tone::Danger,
                               tr("The plan is blocked. Go back and change the value, or mend the rows."));
    else if (plan->preflighted && m_workspace.connectOptions().readOnly)
        m_verdict->showMessage(
            Tone::Info, tr("Every row gets a value. This environment is read-only, so the backfill cannot run here."));
    else if (plan->preflighted)
        m_verdict->showMessage(
            Tone::Success,
            tr("Every row gets a value. Run it now, export it, or write it into the file for a later apply."));
    emit completeChanged();
}

void ScriptPage::showCompanions(const Plan &plan, bool areNeeded) {
    QStringList lines;
    for (const Change &change : plan.diff.changes) {
        if (infoOf(change).subject != m_draft.subject || !isOneOf<AddColumn, AlterColumn>(change))
            lines << u"•  "_s + describe(change);
    }
    for (const ObjectChange &change : plan.diff.objectChanges)
        lines << u"•  "_s + describe(change);
    const QString heading = areNeeded ? tr("The backfill needs these changes, so they run with it:")
                                      : tr("These changes run with the backfill:");
    m_companions->setText(lines.isEmpty() ? tr("Only %1 changes.").arg(m_draft.subject.toString())
                                          : heading + u'\n' + firstLines(lines, 4));
    m_companions->setToolTip(lines.isEmpty() ? QString() : plainToolTip(lines.join(u'\n')));
    m_companions->show();
}

void ScriptPage::showFailure(const Error &error) {
    m_verdict->showMessage(Tone::Danger, error.text());
}

} // namespace mortise::ui

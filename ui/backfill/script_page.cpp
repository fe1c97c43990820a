#include "ui/backfill/script_page.h"

#include "core/base/tr.h"
#include "core/project/engines.h"
#include "ui/backfill/backfill_draft.h"
#include "ui/editor/sql_view.h"
#include "ui/preview/findings_pane.h"
#include "ui/preview/step_list.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"
#include "ui/workspace/workspace.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace mortise::ui {

ScriptPage::ScriptPage(BackfillDraft &draft, Workspace &workspace)
    : BackfillPage(draft, Script, tr("The SQL")), m_workspace(workspace),
      m_alone(new QCheckBox(tr("Leave the file's other changes for later"))), m_views(new QStackedWidget),
      m_sql(new SqlView), m_findings(new FindingsPane), m_verdict(new Banner("scriptVerdict", Banner::Shape::Rounded)) {
    m_alone->setObjectName(u"backfillAlone"_s);
    m_alone->setChecked(true);
    m_sql->setObjectName(u"backfillSql"_s);
    m_sql->setAccessibleName(tr("The backfill's SQL"));
    m_sql->setLineWrapMode(QPlainTextEdit::WidgetWidth);
    m_views->setProperty("kind", u"card"_s);
    m_views->setContentsMargins(3, 3, 3, 3);
    m_views->addWidget(m_sql);
    m_views->addWidget(m_findings);
    m_column->addWidget(m_views, 1);
    m_column->addWidget(m_alone);
    m_column->addWidget(m_verdict);
    connect(m_alone, &QCheckBox::toggled, this, &ScriptPage::initializePage);
}

void ScriptPage::initializePage() {
    const QStringList unrelated = m_draft.unrelatedChanges(dialectNamed(m_draft.plan->dialect).syntax());
    PlanOptions options = m_draft.paced(m_draft.plan->options);
    options.backfills.insert(m_draft.subject.toString(), m_draft.expression);
    if (m_alone->isChecked())
        options.leaveOut += unrelated;
    m_alone->setHidden(unrelated.isEmpty());

    m_plan.reset();
    emit completeChanged();
    m_sql->setSql({});
    m_views->setCurrentWidget(m_sql);
    m_verdict->showMessage(Tone::Info, tr("Checking the value against every row…"));
    const auto planned = m_job.relay<std::shared_ptr<const Plan>>([this](const auto &plan) { showPlan(plan); });
    m_workspace.run(
        m_job,
        [blocked = m_draft.plan, options, planned](Session &session) {
            Plan plan = session.plan(blocked->source, options);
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
    const SqlExcerpt excerpt = excerptAround(StepList(plan->steps), fill);
    m_sql->setSql(excerpt.text);
    if (excerpt.holds(fill))
        m_sql->markRange(excerpt.spans[fill - excerpt.first].begin, excerpt.spans[fill - excerpt.first].end);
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

void ScriptPage::showFailure(const Error &error) {
    m_verdict->showMessage(Tone::Danger, error.text());
}

} // namespace mortise::ui

#include "ui/compare/comparison_view.h"

#include "core/base/tr.h"
#include "ui/preview/findings_pane.h"
#include "ui/preview/sql_export.h"
#include "ui/preview/steps_pane.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"
#include "ui/widgets/quantities.h"
#include "ui/workspace/settings.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>
#include <QTabBar>

namespace mortise::ui {

ComparisonView::ComparisonView(Workspace &workspace)
    : m_verdict(new Banner("comparisonVerdict")), m_diff(new PlanDiff(DiffFilter::Use::Read)), m_tabs(new QTabBar),
      m_steps(new StepsPane), m_findings(new FindingsPane), m_below(new QWidget),
      m_export(makeAction(this, tr("&Export SQL…"), "exportComparison", u"export"_s, Qt::CTRL | Qt::Key_E)) {
    m_export->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addActions(m_diff->stepActions() + QList{m_export});
    m_diff->setEmptyMessage(tr("Nothing differs"), {});
    m_steps->placeholder()->showMessage(u"blocked"_s, tr("No steps can be written"), tr("The findings say why."));
    m_tabs->setAccessibleName(tr("Views of the comparison"));
    m_tabs->setExpanding(false);
    m_tabs->addTab({});
    m_tabs->addTab({});
    auto *pages = new QStackedWidget;
    pages->addWidget(m_steps);
    pages->addWidget(m_findings);
    QFrame *bar = makeBar({m_tabs, nullptr, m_steps->fullSqlBox(), makeButton(m_export, "link")});
    bar->layout()->setContentsMargins(4, 0, 8, 0);
    m_below->setLayout(makeColumn({bar, pages}));
    QSplitter *splitter = makeSplitter(Qt::Vertical, "", {{m_diff, 60}, {m_below, 40}});
    QBoxLayout *column = makeColumn({m_verdict, splitter});
    column->setStretchFactor(splitter, 1);
    setLayout(column);

    connect(m_tabs, &QTabBar::currentChanged, pages, &QStackedWidget::setCurrentIndex);
    connect(m_export, &QAction::triggered, this,
            [this, &workspace] { exportPlan(this, workspace, m_plan, m_steps->review()); });
    connect(m_diff, &PlanDiff::rowSelected, this, [this](const DiffRow &row) { m_steps->selectChange(row.changes); });
    connect(m_diff, &PlanDiff::blockerActivated, this, [this](const Blocker &blocker) {
        m_tabs->setCurrentIndex(Findings);
        m_findings->select(blocker);
    });
    connect(m_steps, &StepsPane::stepSelected, this,
            [this](qsizetype step) { m_diff->goToChange(m_steps->list().steps[step].changes); });
}

void ComparisonView::setComparison(const std::shared_ptr<const Plan> &plan,
                                   const std::shared_ptr<const StepList> &steps, const PlanDiff::Side &from,
                                   const PlanDiff::Side &to) {
    m_plan = plan;
    m_diff->setSides(from, to);
    m_diff->setPlan(plan);
    m_steps->setSteps(steps);
    m_steps->loadReview(settings::reviewSubject(from.title, to.title));
    m_findings->setPlan(plan);
    m_tabs->setTabText(Steps, withCount(tr("Steps from left to right"), plan->steps.size()));
    m_tabs->setTabText(Findings, withCount(tr("Findings"), m_findings->count()));
    m_tabs->setTabVisible(Steps, !plan->isEmpty());
    m_tabs->setTabVisible(Findings, m_findings->count() > 0);
    m_tabs->setCurrentIndex(plan->steps.isEmpty() && m_findings->count() > 0 ? Findings : Steps);
    m_below->setVisible(!plan->isEmpty() || m_findings->count() > 0);
    m_export->setEnabled(!plan->steps.isEmpty() && plan->blockers.isEmpty());
    showVerdict(from.title, to.title);
}

void ComparisonView::showVerdict(const QString &from, const QString &to) {
    const qsizetype changes = m_plan->diff.changes.size() + m_plan->diff.objectChanges.size();
    const qsizetype kept = std::ranges::count(m_plan->diff.undeclared, false, &Undeclared::pruned);
    QStringList sentences;
    if (changes > 0)
        sentences << counted(changes, tr("%1 change leads from %2 to %3."), tr("%1 changes lead from %2 to %3."))
                         .arg(from, to);
    if (m_plan->destroysData())
        sentences << tr("The SQL destroys data.");
    if (kept > 0)
        sentences << counted(kept, tr("%1 undeclared object is kept."), tr("%1 undeclared objects are kept."));
    if (const qsizetype uncompared = m_plan->diff.uncompared.size(); uncompared > 0)
        sentences << counted(uncompared, tr("%1 object could not be compared."),
                             tr("%1 objects could not be compared."));
    if (sentences.isEmpty() && (!m_plan->isEmpty() || !m_plan->warnings.isEmpty()))
        sentences << tr("No change was found, but see the steps and findings below.");
    if (sentences.isEmpty())
        m_verdict->showMessage(Tone::Success, tr("%1 and %2 have the same schema.").arg(from, to));
    else
        m_verdict->showMessage(Tone::Warning, sentences.join(u' '));
}

} // namespace mortise::ui

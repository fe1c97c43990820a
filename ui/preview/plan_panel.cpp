#include "ui/preview/plan_panel.h"

#include "core/base/tr.h"
#include "ui/editor/schema_document.h"
#include "ui/preview/findings_pane.h"
#include "ui/preview/review_pane.h"
#include "ui/preview/sql_export.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"
#include "ui/widgets/quantities.h"
#include "ui/widgets/rows_grid.h"
#include "ui/workspace/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTabBar>

namespace mortise::ui {

PlanPanel::PlanPanel(Workspace &workspace)
    : m_workspace(workspace), m_check(makeAction(this, tr("Chec&k Rows"), "checkRows", u"shield"_s, Qt::Key_F6)),
      m_export(makeAction(this, tr("&Export SQL…"), "exportSql", u"export"_s, Qt::CTRL | Qt::Key_E)),
      m_tabs(new QTabBar), m_summary(makeLabel({}, "muted")), m_includeAll(makeButton({}, "includeAll", "link")),
      m_notice(new Banner("preflightNotice")), m_cancelCheck(makeButton(tr("Cancel"), "cancelCheck")),
      m_review(new ReviewPane(workspace)), m_findings(new FindingsPane), m_rowsPage(new QStackedWidget),
      m_rowsPlaceholder(new EmptyState), m_rows(new RowsGrid("tableRows", tr("The table's first rows"))) {
    m_check->setToolTip(tr("Look for rows that would break the plan. Nothing changes."));
    m_notice->addButton(m_cancelCheck);
    m_rowsPage->addWidget(m_rowsPlaceholder);
    m_rowsPage->addWidget(m_rows);
    auto *pages = new QStackedWidget;
    for (QWidget *page : std::initializer_list<QWidget *>{m_review, m_findings, m_rowsPage})
        pages->addWidget(page);
    QBoxLayout *column = makeColumn({createTabBar(), m_notice, pages});
    column->setStretchFactor(pages, 1);
    setLayout(column);

    connect(m_tabs, &QTabBar::currentChanged, pages, &QStackedWidget::setCurrentIndex);
    connect(m_check, &QAction::triggered, this, [this] { m_workspace.whenPlanned([this] { checkRows(); }); });
    connect(m_export, &QAction::triggered, this, [this] { m_workspace.whenPlanned([this] { exportSql(); }); });
    connect(m_cancelCheck, &QPushButton::clicked, &workspace, &Workspace::cancelPreflight);
    connect(m_includeAll, &QPushButton::clicked, this,
            [this] { m_workspace.setLeftOut(m_workspace.planOptions().leaveOut, false); });
    connect(m_review, &ReviewPane::summaryChanged, this, [this] { m_summary->setText(m_review->summary()); });
    connect(m_review, &ReviewPane::changeSelected, this, &PlanPanel::changeSelected);
    connect(m_findings, &FindingsPane::changeSelected, this, &PlanPanel::changeSelected);
    connect(m_findings, &FindingsPane::resolveRequested, this, &PlanPanel::resolveRequested);
    connect(&workspace, &Workspace::planChanged, this, &PlanPanel::showPlan);
    connect(&workspace, &Workspace::activityChanged, this, &PlanPanel::showActivity);
    connect(&workspace, &Workspace::preflightFinished, this, &PlanPanel::finishPreflight);
    connect(&workspace, &Workspace::connectionChanged, this, [this] {
        m_rowsJob.abandon();
        m_tabs->setCurrentIndex(Steps);
        m_tabs->setTabVisible(TableRows, false);
    });
    showPlan();
    showActivity();
}

QWidget *PlanPanel::createTabBar() {
    m_tabs->setObjectName(u"planTabs"_s);
    m_tabs->setAccessibleName(tr("Views of the plan"));
    m_tabs->setExpanding(false);
    m_tabs->setElideMode(Qt::ElideNone);
    m_tabs->setUsesScrollButtons(false);
    for (int tab = Steps; tab <= TableRows; ++tab)
        m_tabs->addTab({});
    m_tabs->setTabVisible(TableRows, false);
    m_summary->setObjectName(u"reviewSummary"_s);
    QFrame *bar =
        makeBar({m_tabs, nullptr, m_includeAll, m_review->fullSqlBox(), m_summary, makeButton(m_export, "link")});
    bar->layout()->setContentsMargins(4, 0, 8, 0);
    bar->layout()->setSpacing(12);
    return bar;
}

void PlanPanel::selectChange(const QStringList &keys) {
    if (!keys.isEmpty())
        m_tabs->setCurrentIndex(Steps);
    m_review->selectChange(keys);
}

void PlanPanel::showBlocker(const Blocker &blocker) {
    m_tabs->setCurrentIndex(Findings);
    m_findings->select(blocker);
}

void PlanPanel::showTableRows(const QualifiedName &table) {
    emit showRequested();
    const QString name = fontMetrics().elidedText(table.toString(), Qt::ElideMiddle, 160);
    m_tabs->setTabText(TableRows, withoutMnemonics(tr("First rows of %1").arg(name)));
    m_tabs->setTabVisible(TableRows, true);
    m_tabs->setCurrentIndex(TableRows);
    if (m_workspace.isWriting())
        m_rowsPlaceholder->showMessage(u"clock"_s, tr("Waiting for the run"), tr("The rows are read when it ends."));
    else
        m_rowsPlaceholder->showBusy(tr("Reading rows…"));
    m_rowsPage->setCurrentWidget(m_rowsPlaceholder);
    m_workspace.run(
        m_rowsJob, [table](Session &session) { return session.firstRows(table); },
        [this](const Rows &rows) {
            m_rowsPlaceholder->showMessage(u"table"_s, tr("The table is empty"));
            if (!rows.rows.isEmpty())
                m_rowsPage->setCurrentWidget(m_rows);
            m_rows->setRows(rows);
        },
        [this](const Error &error) {
            m_rowsPlaceholder->showMessage(u"error"_s, tr("The rows cannot be read"), error.text(), Color::Danger);
        });
}

void PlanPanel::checkRows() {
    emit showRequested();
    m_tabs->setCurrentIndex(Findings);
    m_workspace.preflight();
}

void PlanPanel::exportSql() {
    if (m_workspace.plan()->blockers.isEmpty())
        exportPlan(this, m_workspace, m_workspace.plan(), m_review->review());
    else
        emit m_workspace.statusMessage(tr("Nothing was exported, because the plan is blocked."));
}

void PlanPanel::showPlan() {
    const std::shared_ptr<const Plan> plan = m_workspace.plan();
    m_findings->setPlan(plan);
    m_tabs->setTabText(Steps, withCount(tr("Steps and SQL"), plan ? plan->steps.size() : 0));
    m_tabs->setTabText(Findings, withCount(tr("Findings"), m_findings->count()));
    m_tabs->setTabIcon(Findings, plan && !plan->blockers.isEmpty() ? themeIcon(u"blocked"_s, Color::Danger)
                                 : m_findings->count() > 0         ? themeIcon(u"warning"_s, Color::Warning)
                                                                   : QIcon());
    const qsizetype leftOut = plan ? plan->leftOutSummaries().size() : 0;
    m_includeAll->setVisible(leftOut > 0);
    m_includeAll->setText(
        counted(leftOut, tr("Take in %1 change that is left out"), tr("Take in %1 changes that are left out")));
    m_notice->hide();
    if (plan && plan->preflighted)
        m_findings->placeholder()->showMessage(u"check-circle"_s, tr("No row stands in the way"),
                                               tr("The check found nothing that would break this plan."),
                                               Color::Success);
    else
        m_findings->placeholder()->showMessage(
            u"shield"_s, tr("The rows have not been checked"),
            tr("Check Rows finds those that would break the plan. Apply does so too, before anything changes."));
}

void PlanPanel::showActivity() {
    const bool pending = m_workspace.mayHaveChanges();
    m_check->setEnabled(pending && !m_workspace.isPreflighting());
    m_export->setEnabled(pending &&
                         (m_workspace.plan()->blockers.isEmpty() || m_workspace.document().hasPendingEdit()));
    m_cancelCheck->setVisible(m_workspace.isPreflighting());
    if (m_workspace.isPreflighting())
        m_notice->showMessage(Tone::Info, tr("Looking for rows that would break the plan…"));
}

void PlanPanel::finishPreflight(const std::optional<Error> &error) {
    m_notice->hide();
    if (error && error->kind == Error::Kind::Cancelled) {
        emit m_workspace.statusMessage(tr("The check was cancelled. Nothing has changed."));
    } else if (error) {
        emit showRequested();
        m_notice->showMessage(Tone::Danger, error->text());
    } else if (!m_workspace.plan()->blockers.isEmpty()) {
        emit showRequested();
        m_tabs->setCurrentIndex(Findings);
    }
}

} // namespace mortise::ui

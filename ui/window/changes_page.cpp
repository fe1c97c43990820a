#include "ui/window/changes_page.h"

#include "core/base/tr.h"
#include "ui/backfill/backfill_wizard.h"
#include "ui/diff/diff_pane.h"
#include "ui/editor/editor_pane.h"
#include "ui/preview/plan_panel.h"
#include "ui/widgets/controls.h"
#include "ui/workspace/workspace.h"

#include <QBoxLayout>
#include <QSplitter>

namespace mortise::ui {

ChangesPage::ChangesPage(Workspace &workspace)
    : m_workspace(workspace), m_editor(new EditorPane(&workspace.document())), m_diff(new DiffPane(workspace)),
      m_plan(new PlanPanel(workspace)) {
    setObjectName(u"changesPage"_s);
    QSplitter *top = makeSplitter(Qt::Horizontal, "editorSplitter", {{m_editor, 40}, {m_diff, 60}});
    setLayout(makeColumn({makeSplitter(Qt::Vertical, "planSplitter", {{top, 62}, {m_plan, 38}})}));

    connect(m_diff, &DiffPane::changeSelected, m_plan, &PlanPanel::selectChange);
    connect(m_diff, &DiffPane::tableRowsRequested, m_plan, &PlanPanel::showTableRows);
    connect(m_diff, &DiffPane::blockerActivated, this, &ChangesPage::resolve);
    connect(m_plan, &PlanPanel::changeSelected, m_diff, &DiffPane::selectChange);
    connect(m_plan, &PlanPanel::resolveRequested, this, &ChangesPage::resolve);
    connect(m_editor, &EditorPane::showRequested, this, &ChangesPage::showRequested);
    connect(m_diff, &DiffPane::showRequested, this, &ChangesPage::showRequested);
    connect(m_plan, &PlanPanel::showRequested, this, &ChangesPage::showRequested);
    connect(&workspace, &Workspace::connectionChanged, this, [this] { m_editor->setDialect(m_workspace.dialect()); });
    connect(&workspace, &Workspace::sourceRequested, this, [this](const SourceRange &range) {
        emit showRequested();
        m_editor->reveal(range);
    });
}

void ChangesPage::resolve(const Blocker &blocker) {
    m_plan->showBlocker(blocker);
    if (blocker.kind != Blocker::Kind::NeedsValue)
        return;
    const Table *table =
        m_workspace.isPlanCurrent() ? m_workspace.plan()->declared.table(blocker.subject.owner) : nullptr;
    if (!table || !table->column(blocker.subject.name)) {
        emit m_workspace.statusMessage(tr("The diff is not up to date. Try again once it is."));
        return;
    }
    m_workspace.cancelPreflight(); // the wizard's preview would queue behind it
    auto *wizard = new BackfillWizard(m_workspace, blocker.subject, window());
    connect(wizard, &BackfillWizard::runRequested, this, &ChangesPage::runRequested);
    wizard->open();
}

} // namespace mortise::ui

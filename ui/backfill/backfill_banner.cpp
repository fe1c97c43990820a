#include "ui/backfill/backfill_banner.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/quantities.h"
#include "ui/workspace/workspace.h"

#include <QPushButton>

namespace mortise::ui {

BackfillBanner::BackfillBanner(Workspace &workspace)
    : Banner("openBackfill"), m_workspace(workspace), m_finish(makeButton(tr("Resume…"), "finishBackfill", "primary")),
      m_abort(makeButton(tr("Abort…"), "abortBackfill")) {
    addButton(m_abort);
    addButton(m_finish);
    connect(m_finish, &QPushButton::clicked, this, [this] { emit finishRequested(m_shown); });
    connect(m_abort, &QPushButton::clicked, this, [this] { emit abortRequested(m_shown); });
    connect(&workspace, &Workspace::planChanged, this, &BackfillBanner::showFirstOpen);
    connect(&workspace, &Workspace::activityChanged, this, [this] {
        if (m_workspace.isWriting() || !m_workspace.isConnected())
            hide();
    });
}

void BackfillBanner::showFirstOpen() {
    const std::shared_ptr<const Plan> plan = m_workspace.plan();
    if (!plan || plan->live.backfills.isEmpty() || m_workspace.isWriting()) {
        hide();
        return;
    }
    m_shown = plan->live.backfills.first();
    const QString column = m_shown.table.toString() + u'.' + m_shown.column;
    showMessage(Tone::Warning, m_shown.filled
                                   ? tr("The backfill of %1 has filled every row, and is not finished yet.").arg(column)
                                   : tr("The backfill of %1 is not finished. Rows done so far: %2.")
                                         .arg(column, formatCount(m_shown.rowsDone)));
    m_finish->setText(m_shown.filled ? tr("Finish…") : tr("Resume…"));
    for (QPushButton *button : {m_finish, m_abort})
        button->setEnabled(!m_workspace.connectOptions().readOnly);
}

} // namespace mortise::ui

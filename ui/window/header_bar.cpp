#include "ui/window/header_bar.h"

#include "core/base/tr.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"
#include "ui/workspace/workspace.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace mortise::ui {
namespace {

/// A few words and their tone.
std::pair<QString, const char *> standingOf(const Workspace &workspace) {
    const std::shared_ptr<const Plan> plan = workspace.plan();
    if (workspace.isWriting())
        return {Tr::tr("Running"), "info"};
    if (workspace.state() == Workspace::State::Connecting)
        return {Tr::tr("Connecting…"), ""};
    if (workspace.state() == Workspace::State::Lost)
        return {Tr::tr("Connection lost"), "danger"};
    if (!workspace.isConnected())
        return {Tr::tr("Not connected"), ""};
    if (workspace.hasFileErrors())
        return {Tr::tr("The file has errors"), "warning"};
    if (workspace.planError())
        return {Tr::tr("No plan"), "danger"};
    // Counts may lag an edit by a moment, but "in sync" is never said of a plan that is out of date.
    if (!plan || (plan->isEmpty() && !workspace.isPlanCurrent()))
        return {Tr::tr("Comparing…"), ""};
    if (!plan->blockers.isEmpty())
        return {counted(plan->blockers.size(), Tr::tr("%1 blocker"), Tr::tr("%1 blockers")), "danger"};
    if (const qsizetype changes = plan->diff.changes.size() + plan->diff.objectChanges.size(); changes > 0)
        return {counted(changes, Tr::tr("%1 change"), Tr::tr("%1 changes")), plan->destroysData() ? "danger" : "info"};
    if (!plan->steps.isEmpty())
        return {counted(plan->steps.size(), Tr::tr("%1 step to finish"), Tr::tr("%1 steps to finish")), "warning"};
    if (const qsizetype leftOut = plan->leftOutSummaries().size(); leftOut > 0)
        return {counted(leftOut, Tr::tr("%1 change left out"), Tr::tr("%1 changes left out")), "warning"};
    if (!plan->diff.uncompared.isEmpty())
        return {
            counted(plan->diff.uncompared.size(), Tr::tr("%1 object not compared"), Tr::tr("%1 objects not compared")),
            "warning"};
    return {Tr::tr("In sync"), "success"};
}

} // namespace

HeaderBar::HeaderBar(Workspace &workspace, QMenu *environments, QAction *refresh, const QList<QAction *> &actions)
    : m_workspace(workspace), m_project(makeLabel({}, "heading")),
      m_environment(makeButton(QString(), "environmentButton", "menu")), m_status(makeLabel()),
      m_productionText(makeParagraph()) {
    m_environment->setMenu(environments);
    m_environment->setAccessibleDescription(tr("Chooses the database"));
    m_status->setObjectName(u"planStatus"_s);
    m_status->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_project->setContentsMargins(4, 0, 8, 0);
    QList<QWidget *> widgets{nullptr, m_status};
    for (QAction *action : actions)
        widgets << makeButton(action, action == actions.last() ? "primary" : "");
    auto *plan = new QWidget;
    plan->setLayout(makeRow(widgets));
    m_bar = makeBar({m_project, m_environment, makeToolButton(refresh), nullptr});
    m_bar->setObjectName(u"header"_s);
    m_bar->layout()->setContentsMargins(12, 8, 12, 8);
    m_bar->layout()->setSpacing(8);
    addControls(plan);
    showControls(plan);
    m_production = makeBar({new IconLabel(16, themeIcon(u"warning"_s, Color::OnAccent)), m_productionText});
    m_production->setObjectName(u"productionBanner"_s);
    setLayout(makeColumn({m_production, m_bar}));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    connect(&workspace, &Workspace::projectChanged, this, &HeaderBar::showConnection);
    connect(&workspace, &Workspace::connectionChanged, this, &HeaderBar::showConnection);
    connect(&workspace, &Workspace::activityChanged, this, &HeaderBar::showStatus);
    showConnection();
    showStatus();
}

void HeaderBar::addControls(QWidget *controls) {
    m_controls << controls;
    m_bar->layout()->addWidget(controls);
    stretchInBar(controls, 1000);
    controls->hide();
}

void HeaderBar::showControls(QWidget *controls) {
    for (QWidget *each : std::as_const(m_controls))
        each->hide(); // first, or two side by side would widen the window
    if (controls)
        controls->show();
}

void HeaderBar::showConnection() {
    const auto shortened = [this](const QString &text) { return fontMetrics().elidedText(text, Qt::ElideMiddle, 200); };
    const std::optional<Environment> &environment = m_workspace.environment();
    const ServerInfo &server = m_workspace.server();
    m_project->setText(shortened(m_workspace.project().folder.section(u'/', -1)));
    m_project->setVisible(m_workspace.isOpen());

    QStringList parts;
    if (environment)
        parts << shortened(environment->name.isEmpty() ? server.database : environment->name) << server.product;
    if (environment && environment->readOnly)
        parts << tr("read-only");
    parts.removeAll(QString());
    m_environment->setText(parts.isEmpty() ? tr("Choose a database") : withoutMnemonics(parts.join(u" · "_s)));
    m_environment->setToolTip(plainToolTip(server.target));
    m_environment->setIcon(themeIcon(environment && environment->readOnly ? u"lock"_s : u"database"_s,
                                     m_workspace.isConnected() ? Color::Success : Color::MutedText));
    m_production->setVisible(environment && environment->production);
    m_productionText->setText(server.target.isEmpty() ? tr("Production") : tr("Production · %1").arg(server.target));
}

void HeaderBar::showStatus() {
    const auto [text, tone] = standingOf(m_workspace);
    m_status->setText(text);
    setStyleProperty(m_status, "tone", tone);
    m_environment->setEnabled(!m_workspace.isWriting());
}

} // namespace mortise::ui

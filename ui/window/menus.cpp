#include "ui/window/main_window.h"

#include "core/base/tr.h"
#include "core/base/version.h"
#include "ui/apply/run_controller.h"
#include "ui/connection/connector.h"
#include "ui/diagram/diagram_page.h"
#include "ui/diff/diff_pane.h"
#include "ui/editor/editor_pane.h"
#include "ui/preview/plan_panel.h"
#include "ui/review/review_page.h"
#include "ui/welcome/project_opener.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/window/changes_page.h"
#include "ui/window/command_palette.h"
#include "ui/window/page_rail.h"
#include "ui/window/preferences.h"
#include "ui/workspace/settings.h"

#include <QDir>
#include <QMenuBar>

namespace mortise::ui {

void MainWindow::createMenus() {
    createFileMenu();
    QMenu *edit = menuBar()->addMenu(tr("&Edit"));
    edit->addActions(m_changes->editor().editActions());

    QAction *commands =
        makeAction(this, tr("Co&mmand Palette…"), "commandPaletteAction", u"command"_s, Qt::CTRL | Qt::Key_K);
    commands->setShortcuts({Qt::CTRL | Qt::Key_K, Qt::CTRL | Qt::SHIFT | Qt::Key_P});
    connect(commands, &QAction::triggered, this, [this] { (new CommandPalette(menuBar(), this))->show(); });
    m_rail->addCommand(commands, tr("Search"));
    QMenu *view = menuBar()->addMenu(tr("&View"));
    view->addAction(commands);
    view->addSeparator();
    view->addActions(m_rail->pageActions());
    view->addSeparator();
    view->addActions(m_changes->editor().viewActions());
    view->addSeparator();
    view->addMenu(makeThemeMenu(this));
    view->addMenu(makeLanguageMenu(this));

    QMenu *database = menuBar()->addMenu(tr("&Database"));
    database->addMenu(m_connector->environmentMenu());
    database->addActions({m_connector->manageAction(), m_connector->reconnectAction(), m_refresh});
    database->addSeparator();
    database->addActions(m_changes->diff().menuActions());
    database->addSeparator();
    database->addActions({m_changes->planPanel().checkAction(), m_runs->rehearseAction(), m_runs->applyAction()});

    QMenu *reviews = menuBar()->addMenu(tr("&Review"));
    reviews->addActions(m_review->openActions());
    reviews->addSeparator();
    reviews->addActions(m_review->reviewActions());

    QMenu *diagram = menuBar()->addMenu(tr("Di&agram"));
    diagram->addActions(m_diagram->menuActions());
    m_projectActions << edit->menuAction() << diagram->menuAction();

    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Mortise"), this, [this] {
        showNotice(this, tr("Mortise %1").arg(version()),
                   tr("A schema designer and migration studio for PostgreSQL and SQLite.\nIt runs on Qt %1.")
                       .arg(QLatin1StringView(qVersion())));
    });
}

void MainWindow::createFileMenu() {
    QMenu *file = menuBar()->addMenu(tr("&File"));
    file->addActions({m_opener->newAction(), m_opener->openFileAction(), m_opener->openFolderAction()});
    QMenu *recent = file->addMenu(tr("Open &Recent"));
    connect(
        m_opener, &ProjectOpener::recentChanged, recent, [this, recent] { listRecent(recent); }, Qt::QueuedConnection);
    listRecent(recent);
    QMenu *examples = file->addMenu(tr("Open E&xample"));
    for (const auto &[title, example] :
         {std::pair(tr("A small shop"), Example::Shop), std::pair(tr("Changes that need care"), Example::Billing),
          std::pair(tr("The same on PostgreSQL"), Example::BillingOnServer)})
        examples->addAction(title, this, [this, example = example] { m_opener->openExample(example); });
    file->addSeparator();

    QAction *save = makeAction(this, tr("&Save"), "save", u"save"_s, QKeySequence::Save);
    connect(save, &QAction::triggered, m_opener, &ProjectOpener::save);
    m_projectActions << save;
    file->addActions({save, m_changes->planPanel().exportAction()});
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::listRecent(QMenu *menu) {
    menu->clear();
    for (const QString &path : settings::recentProjects())
        menu->addAction(withoutMnemonics(QDir::toNativeSeparators(path)), this, [this, path] { m_opener->open(path); });
    menu->setEnabled(!menu->isEmpty());
}

} // namespace mortise::ui

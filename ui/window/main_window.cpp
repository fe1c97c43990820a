#include "ui/window/main_window.h"

#include "core/base/tr.h"
#include "ui/apply/run_controller.h"
#include "ui/apply/run_page.h"
#include "ui/backfill/backfill_banner.h"
#include "ui/compare/compare_page.h"
#include "ui/connection/connector.h"
#include "ui/diagram/diagram_page.h"
#include "ui/diff/diff_pane.h"
#include "ui/editor/editor_pane.h"
#include "ui/editor/schema_document.h"
#include "ui/history/history_page.h"
#include "ui/preview/plan_panel.h"
#include "ui/preview/review_pane.h"
#include "ui/review/review_page.h"
#include "ui/welcome/project_opener.h"
#include "ui/welcome/welcome_page.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/window/changes_page.h"
#include "ui/window/header_bar.h"
#include "ui/window/page_rail.h"
#include "ui/workspace/settings.h"

#include <QAction>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>
#include <QPlainTextEdit>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
#include <QTimer>

namespace mortise::ui {

MainWindow::MainWindow()
    : m_connector(new Connector(m_workspace, this)), m_opener(new ProjectOpener(m_workspace, *m_connector, this)),
      m_pages(new QStackedWidget), m_rail(new PageRail(m_pages)), m_changes(new ChangesPage(m_workspace)),
      m_diagram(new DiagramPage(&m_workspace.document())), m_review(new ReviewPage(m_workspace)),
      m_compare(new ComparePage(m_workspace)), m_runPage(new RunPage),
      m_runs(new RunController(m_workspace, m_runPage)),
      m_refresh(makeAction(this, tr("Read the &Database Again"), "refresh", u"refresh"_s, Qt::Key_F5)) {
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    createPages();
    createMenus();
    connectPages();
    connectRuns();
    followProject();
    followActivity();
    restoreLayout();
}

MainWindow::~MainWindow() {
    // The pages refer to the workspace, which as a member would go first.
    m_workspace.disconnect();
    while (!children().isEmpty())
        delete children().last();
}

void MainWindow::createPages() {
    auto *history = new HistoryPage(m_workspace);
    connect(history, &HistoryPage::reviewRequested, m_review, &ReviewPage::open);
    m_projectActions << m_rail->addPage(m_changes, tr("&Changes"), "showChanges", u"diff"_s)
                     << m_rail->addPage(m_diagram, tr("&Diagram"), "showDiagram", u"diagram"_s)
                     << m_rail->addPage(history, tr("&History"), "showHistory", u"history"_s);
    m_rail->addPage(m_review, tr("Re&view"), "showReview", u"review"_s);
    m_projectActions << m_rail->addPage(m_compare, tr("C&ompare"), "showCompare", u"compare"_s);
    auto *welcome = new WelcomePage(*m_opener, m_review->openFilesAction());
    m_rail->addPage(welcome, tr("&Start"), "showWelcome", u"home"_s);
    m_showRun = m_rail->addPage(m_runPage, tr("&Run"), "showRun", u"play"_s);
    m_showRun->setVisible(false);

    auto *backfill = new BackfillBanner(m_workspace);
    connect(backfill, &BackfillBanner::finishRequested, m_runs, &RunController::finishBackfill);
    connect(backfill, &BackfillBanner::abortRequested, m_runs, &RunController::abortBackfill);
    m_header = new HeaderBar(m_workspace, m_connector->environmentMenu(), m_refresh,
                             {m_changes->planPanel().checkAction(), m_runs->rehearseAction(), m_runs->applyAction()});
    m_header->addControls(m_review->controls());
    auto *top = new QWidget;
    top->setLayout(makeColumn({m_header, m_connector->banner(), backfill}));
    connect(m_pages, &QStackedWidget::currentChanged, top, [this, top, welcome] {
        top->setHidden(m_pages->currentWidget() == welcome || m_pages->currentWidget() == m_compare);
    });

    auto *message = new Banner("statusMessage");
    auto *expiry = new QTimer(message);
    expiry->setSingleShot(true);
    connect(expiry, &QTimer::timeout, message, &QWidget::hide);
    connect(&m_workspace, &Workspace::statusMessage, message, [message, expiry](const QString &text) {
        message->showMessage(Tone::Info, text);
        expiry->start(std::chrono::seconds(8));
    });

    QBoxLayout *column = makeColumn({top, m_pages, message});
    column->setStretchFactor(m_pages, 1);
    QBoxLayout *row = makeRow({m_rail}, 0);
    row->addLayout(column, 1);
    setCentralWidget(new QWidget);
    centralWidget()->setLayout(row);
    m_pages->setCurrentWidget(welcome);
}

void MainWindow::connectPages() {
    const auto showChanges = [this] { showPage(m_changes); };
    connect(m_rail, &PageRail::pageRequested, this, &MainWindow::showPage);
    connect(m_changes, &ChangesPage::showRequested, this, showChanges);
    connect(m_review, &ReviewPage::showRequested, this, [this] { showPage(m_review); });
    connect(m_review, &ReviewPage::pathsChosen, this, &MainWindow::reviewInPlace);
    connect(m_runPage, &RunPage::backRequested, this, [this] { showPage(m_pageBeforeRun); });
    connect(m_refresh, &QAction::triggered, m_review, &ReviewPage::reload);
    const PlanPanel &plan = m_changes->planPanel();
    for (QAction *action :
         m_changes->diff().stepActions() + QList{plan.checkAction(), plan.exportAction(), m_runs->applyAction()})
        m_planShortcuts.insert(action, action->shortcut());
    connect(m_pages, &QStackedWidget::currentChanged, this, &MainWindow::followPage);
    connect(m_diagram, &DiagramPage::showRequested, this, [this] { m_pages->setCurrentWidget(m_diagram); });
    connect(m_diagram, &DiagramPage::sourceRequested, &m_workspace, &Workspace::sourceRequested);
    connect(&m_changes->diff(), &DiffPane::connectRequested, m_connector->manageAction(), &QAction::trigger);
    connect(m_refresh, &QAction::triggered, &m_workspace, &Workspace::refresh);
    connect(m_opener, &ProjectOpener::opened, this, [this, showChanges] {
        showChanges();
        m_showRun->setVisible(false);
        m_changes->editor().textEdit()->setFocus();
    });
    connect(&m_workspace, &Workspace::planChanged, this, [this] { m_diagram->setPlan(m_workspace.plan()); });
    connect(&m_workspace, &Workspace::projectChanged, this, &MainWindow::followProject);
    connect(&m_workspace, &Workspace::activityChanged, this, &MainWindow::followActivity);
    connect(&m_workspace.document(), &SchemaDocument::unsavedFilesChanged, this, &MainWindow::followProject);
    connect(&m_workspace.document(), &SchemaDocument::pendingEditChanged, this, &MainWindow::followProject);
}

void MainWindow::connectRuns() {
    connect(m_changes, &ChangesPage::runRequested, m_runs, &RunController::confirmAndApply);
    connect(m_review, &ReviewPage::rehearsalRequested, m_runs, &RunController::rehearseFiles);
    connect(m_runs, &RunController::planApplied, &m_changes->planPanel().reviewPane(), &StepsPane::forgetReview);
    connect(m_runs, &RunController::ended, this, &MainWindow::followActivity);
    connect(m_runs, &RunController::started, this, [this](RunController::Subject subject) {
        m_showRun->setVisible(true);
        m_pageBeforeRun = subject == RunController::Subject::Review ? static_cast<QWidget *>(m_review) : m_changes;
        m_pages->setCurrentWidget(m_runPage);
        followActivity();
    });
    connect(m_runs, &RunController::planWentStale, this, [this] {
        m_pages->setCurrentWidget(m_changes);
        showNotice(this, tr("The database has changed"),
                   tr("Its schema changed after this plan was made, so nothing was applied. The window now shows the "
                      "new plan: review it, and apply again."));
    });
}

/// A refusal keeps the page that explains it in view.
void MainWindow::showPage(QWidget *page) {
    if (m_workspace.document().commitPendingEdit())
        m_pages->setCurrentWidget(page);
}

void MainWindow::followPage() {
    const QWidget *page = m_pages->currentWidget() == m_runPage ? m_pageBeforeRun : m_pages->currentWidget();
    const bool isAboutPlan = page != m_review && page != m_compare;
    m_header->showControls(isAboutPlan                            ? m_header->planControls()
                           : m_pages->currentWidget() == m_review ? m_review->controls()
                                                                  : nullptr);
    followActivity();
    for (const auto &[action, keys] : m_planShortcuts.asKeyValueRange())
        action->setShortcut(isAboutPlan ? keys : QKeySequence());
}

void MainWindow::followProject() {
    const QString file = QFileInfo(m_workspace.document().path()).fileName();
    setWindowTitle(m_workspace.isOpen()
                       ? u"%1[*] – %2 – Mortise"_s.arg(file, m_workspace.project().folder.section(u'/', -1))
                       : u"Mortise[*]"_s);
    setWindowModified(!m_workspace.document().unsavedFiles().isEmpty() || m_workspace.document().hasPendingEdit());
    for (QAction *action : std::as_const(m_projectActions))
        action->setEnabled(m_workspace.isOpen());
}

void MainWindow::followActivity() {
    m_refresh->setEnabled((m_workspace.isConnected() || m_pages->currentWidget() == m_review) &&
                          !m_workspace.isWriting());
    m_opener->setLocked(isBusy());
    if (!isBusy() && std::exchange(m_closeWhenIdle, false))
        QTimer::singleShot(0, this, &QWidget::close);
}

bool MainWindow::isBusy() const {
    return m_workspace.isWriting() || m_runPage->isRunning();
}

void MainWindow::closeEvent(QCloseEvent *event) {
    if (!m_workspace.document().commitPendingEdit()) {
        event->ignore();
        return;
    }
    const bool isSaved = m_workspace.document().unsavedFiles().isEmpty();
    if (m_mayClose || (!isBusy() && isSaved)) {
        saveLayout();
        m_mayClose = false;
        if (!isSaved)
            m_workspace.document().close(); // the edits were discarded, so there is nothing to recover
        return;
    }
    event->ignore();
    if (!isBusy()) {
        m_opener->whenSaved([this] {
            m_mayClose = true;
            QTimer::singleShot(0, this, &QWidget::close);
        });
        return;
    }
    confirm(this,
            {.title = tr("Stop the run and quit?"),
             .text = tr(
                 "The open transaction is rolled back. What is committed stays, and a backfill can be resumed later."),
             .acceptText = tr("Stop and quit"),
             .dangerous = true},
            [this] {
                m_closeWhenIdle = true;
                m_runs->cancel();
                m_workspace.cancelWrites();
                followActivity();
            });
}

void MainWindow::changeEvent(QEvent *event) {
    // Whatever the user did in another window may have changed the database.
    if (event->type() == QEvent::ActivationChange && isActiveWindow())
        m_workspace.checkForDrift();
    QMainWindow::changeEvent(event);
}

void MainWindow::restoreLayout() {
    if (!restoreGeometry(settings::value(u"layout/window"_s).toByteArray()))
        resize(QSize(1440, 900).boundedTo(screen()->availableSize()));
    for (QSplitter *splitter : m_changes->findChildren<QSplitter *>()) {
        if (!splitter->objectName().isEmpty())
            splitter->restoreState(settings::value("layout/"_L1 + splitter->objectName()).toByteArray());
    }
}

void MainWindow::saveLayout() const {
    settings::setValue(u"layout/window"_s, saveGeometry());
    for (const QSplitter *splitter : m_changes->findChildren<QSplitter *>()) {
        if (!splitter->objectName().isEmpty())
            settings::setValue("layout/"_L1 + splitter->objectName(), splitter->saveState());
    }
}

} // namespace mortise::ui

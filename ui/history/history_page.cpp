#include "ui/history/history_page.h"

#include "core/base/tr.h"
#include "ui/history/history_controller.h"
#include "ui/history/migration_details.h"
#include "ui/history/timeline_model.h"
#include "ui/history/timeline_view.h"
#include "ui/widgets/controls.h"
#include "ui/workspace/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>

#include <algorithm>

namespace mortise::ui {
namespace {

constexpr int progressScale = 1000;

bool hasRun(const TimelineEntry &entry) {
    return !entry.records.isEmpty();
}

} // namespace

HistoryPage::HistoryPage(Workspace &workspace, QWidget *parent)
    : QWidget(parent), m_workspace(workspace), m_controller(new HistoryController(workspace, this)),
      m_model(new TimelineModel(this)), m_view(new TimelineView(m_model)), m_details(new MigrationDetails(workspace)),
      m_placeholder(new EmptyState), m_pages(new QStackedWidget), m_problems(new Banner("historyProblems")),
      m_result(new Banner("historyResult")), m_summary(makeLabel({}, "muted")), m_activity(makeLabel()),
      m_progress(new QProgressBar) {
    setObjectName(u"historyPage"_s);
    m_placeholder->setObjectName(u"historyPlaceholder"_s);
    m_pages->addWidget(m_placeholder);
    m_pages->addWidget(makeSplitter(Qt::Horizontal, "historySplitter", {{m_view, 36}, {m_details, 64}}));
    QAction *dismiss = makeAction(m_result, tr("Dismiss"), "dismissHistoryResult", u"close"_s);
    connect(dismiss, &QAction::triggered, m_result, &QWidget::hide);
    m_result->addButton(makeToolButton(dismiss));
    QBoxLayout *column = makeColumn({createBar(), createActivityBar(), m_result, m_problems, m_pages});
    column->setStretchFactor(m_pages, 1);
    setLayout(column);

    m_reloadTimer.setSingleShot(true);
    m_reloadTimer.setInterval(150); // an editor or git writes in several strokes
    connect(&m_reloadTimer, &QTimer::timeout, this, &HistoryPage::reload);
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, &m_reloadTimer, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_reloadTimer, qOverload<>(&QTimer::start));
    connect(m_view->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &HistoryPage::showSelection);
    connect(m_details, &MigrationDetails::reviewRequested, this, &HistoryPage::requestReview);
    connect(&workspace, &Workspace::projectChanged, this, &HistoryPage::reset);
    connect(&workspace, &Workspace::connectionChanged, this, &HistoryPage::reset);
    connect(&workspace, &Workspace::databaseChanged, this, &HistoryPage::reload);
    connect(&workspace, &Workspace::activityChanged, this, &HistoryPage::updateActions);
    connectController();
    reset();
}

void HistoryPage::showEvent(QShowEvent *event) {
    QWidget::showEvent(event);
    reload();
}

QWidget *HistoryPage::createBar() {
    const auto add = [this](const QString &text, const char *name, const QString &icon,
                            const std::function<void()> &act, const std::function<bool()> &applies) {
        QAction *action = makeAction(this, text, name, icon);
        connect(action, &QAction::triggered, this, act);
        m_actions.append({action, applies});
        return action;
    };
    const auto any = [this](auto test) {
        return std::any_of(m_timeline->entries.cbegin(), m_timeline->entries.cend(), test);
    };
    const auto isIntact = [this] { return m_timeline->problems.isEmpty(); };
    const auto mayWrite = [this, isIntact] { return isIntact() && !m_workspace.environment()->readOnly; };
    const auto isDue = [any] { return any([](const TimelineEntry &entry) { return entry.isDue(); }); };
    const auto selected = [this] { return m_view->currentIndex().row(); };
    const auto always = [] { return true; };
    HistoryController *controller = m_controller;

    QAction *migrate = add(
        tr("Migrate…"), "migrate", u"play"_s, [controller] { controller->migrate(); },
        [mayWrite, isDue] { return mayWrite() && isDue(); });
    QAction *rollBack = add(
        tr("Roll Back…"), "rollBack", u"undo"_s, [controller] { controller->rollBack(); },
        [mayWrite, any] { return mayWrite() && any(hasRun); });
    QAction *create = add(tr("New Migration…"), "newMigration", u"plus"_s, [this] { askForNewMigration(); }, isIntact);
    QAction *check = add(tr("Check"), "checkHistory", u"shield"_s, [controller] { controller->check(false); }, always);
    check->setToolTip(tr("Check the files, the lock file and the database's drift"));

    auto *menu = new QMenu(this);
    menu->addAction(add(tr("Reload"), "reloadHistory", u"refresh"_s, [this] { reload(); }, always));
    menu->addAction(add(
        tr("Check by Replaying"), "replayHistory", u"flask"_s, [controller] { controller->check(true); }, isIntact));
    menu->addSeparator();
    menu->addAction(add(
        tr("Roll Back to the Selected Migration…"), "rollBackTo", {},
        [this, selected] { m_controller->rollBack(m_model->entry(selected()).revision); },
        [this, mayWrite, selected] { return mayWrite() && selected() > 0 && hasRun(m_model->entry(selected() - 1)); }));
    menu->addAction(add(
        tr("Record as Applied…"), "baseline", {}, [controller] { controller->baseline(); },
        [mayWrite, isDue, any] { return mayWrite() && isDue() && !any(hasRun); }));
    menu->addAction(add(
        tr("Accept Drift…"), "acceptDrift", {}, [controller] { controller->acceptDrift(); },
        [mayWrite, any] { return mayWrite() && any(hasRun); }));
    menu->addAction(add(
        tr("Forget the Unfinished Migration…"), "forgetUnfinished", {},
        [controller] { controller->forgetUnfinished(); },
        [this, mayWrite] { return mayWrite() && m_timeline->count(TimelineEntry::State::Failed) > 0; }));
    menu->addSeparator();
    menu->addAction(add(
        tr("Squash…"), "squash", {}, [controller] { controller->squash(); },
        [this, isIntact] { return isIntact() && m_timeline->entries.size() > 1; }));
    menu->addAction(
        add(tr("Repair the Lock File"), "repairLock", {}, [controller] { controller->repairLock(); }, isIntact));
    QToolButton *more = makeToolButton(makeAction(this, tr("More"), "moreHistory", u"more"_s));
    more->setMenu(menu);
    more->setPopupMode(QToolButton::InstantPopup);

    m_start = makeButton(create, "primary");
    m_placeholder->addButton(m_start);
    m_summary->setObjectName(u"historySummary"_s);
    return makeBar({makeLabel(tr("History"), "heading"), m_summary, nullptr, more, makeButton(check),
                    makeButton(create), makeButton(rollBack), makeButton(migrate, "primary")});
}

QWidget *HistoryPage::createActivityBar() {
    QPushButton *cancel = makeButton(tr("Cancel"), "cancelHistoryWork", "", u"stop"_s);
    connect(cancel, &QPushButton::clicked, m_controller, &HistoryController::cancel);
    m_progress->setFixedWidth(180);
    m_progress->setTextVisible(false);
    m_progress->setAccessibleName(tr("Progress"));
    m_activity->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_activityBar = makeBar({m_progress, m_activity, cancel});
    stretchInBar(m_activity);
    m_activityBar->hide();
    return m_activityBar;
}

void HistoryPage::connectController() {
    connect(m_controller, &HistoryController::working, this, [this](const QString &activity, double fraction) {
        m_activity->setText(activity.simplified());
        m_progress->setRange(0, fraction < 0 ? 0 : progressScale);
        m_progress->setValue(static_cast<int>(std::clamp(fraction, 0.0, 1.0) * progressScale));
        m_failedLabel.clear();
        m_result->hide();
        m_activityBar->show();
        updateActions();
    });
    connect(m_controller, &HistoryController::finished, this, [this](Tone tone, const QString &text) {
        m_activityBar->hide();
        if (!text.isEmpty())
            m_result->showMessage(tone, text);
        updateActions();
        reload();
    });
    connect(m_controller, &HistoryController::migrationWritten, this,
            [this](const QString &label) { m_selected = label; });
    connect(m_controller, &HistoryController::migrationFailed, this,
            [this](const QString &label, const QString &report, const QList<Blocker> &blockers) {
                m_selected = m_failedLabel = label;
                QStringList lines = report.split(u'\n').sliced(1);
                for (const Blocker &blocker : blockers) // they have a list of their own
                    lines.removeIf([&](const QString &line) { return line.contains(blocker.message); });
                m_failure = lines.join(u'\n');
                m_blockers = blockers;
            });
}

void HistoryPage::reset() {
    m_loadJob.abandon();
    m_timeline.reset();
    m_model->setEntries({});
    m_failedLabel.clear();
    m_summary->clear();
    m_problems->hide();
    m_result->hide();
    m_pages->setCurrentWidget(m_placeholder);
    if (m_workspace.isConnected())
        m_placeholder->showBusy(tr("Reading the history…"));
    else
        m_placeholder->showMessage(u"plug"_s, tr("No database is connected"),
                                   tr("Connect to one to see which migrations it has applied."));
    updateActions();
    reload();
}

void HistoryPage::reload() {
    if (!isVisible() || !m_workspace.isConnected())
        return;
    if (!m_timeline && m_workspace.isWriting()) // the run holds the connection, also while it is paused
        m_placeholder->showMessage(u"clock"_s, tr("Waiting for the run"), tr("The history is read when it ends."));
    watchFiles();
    m_workspace.run(
        m_loadJob,
        [project = m_workspace.project()](Session &session) { return History(&session, project).timeline(); },
        [this](Timeline timeline) { showTimeline(std::move(timeline)); },
        [this](const Error &error) {
            m_timeline.reset();
            m_summary->clear();
            m_placeholder->showMessage(u"error"_s, tr("The history cannot be read"), error.text(), Color::Danger);
            m_pages->setCurrentWidget(m_placeholder);
            updateActions();
        });
}

void HistoryPage::watchFiles() {
    constexpr qsizetype mostWatchedFiles = 400;
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    const QDir folder(m_workspace.project().migrationsPath());
    QStringList paths{folder.exists() ? folder.path() : m_workspace.project().folder};
    for (const QString &file :
         folder.entryList({u"*.sql"_s}, QDir::Files, QDir::Name | QDir::Reversed).mid(0, mostWatchedFiles))
        paths << folder.filePath(file);
    m_watcher.addPaths(paths);
}

void HistoryPage::showTimeline(Timeline timeline) {
    m_summary->setText(timeline.summary());
    if (timeline.problems.isEmpty())
        m_problems->hide();
    else
        m_problems->showMessage(Tone::Danger, timeline.problems.mid(0, 3).join(u'\n'));
    QList<TimelineEntry> entries = timeline.entries;
    for (TimelineEntry &entry : entries) {
        if (entry.label() == m_failedLabel && entry.problem.isEmpty()) {
            entry.state = entry.isDue() ? TimelineEntry::State::Failed : entry.state;
            entry.problem = m_failure;
        }
    }
    m_timeline = std::move(timeline);
    const QString wanted = m_selected;
    m_model->setEntries(entries);
    m_view->setCurrentIndex(m_model->index(std::max(0, m_model->rowOf(wanted))));
    m_placeholder->showMessage(u"history"_s, tr("No migrations yet"),
                               tr("A migration is a change that is reviewed once, and then runs unchanged on every "
                                  "database."));
    m_pages->setCurrentIndex(entries.isEmpty() ? 0 : 1);
    updateActions();
}

void HistoryPage::showSelection() {
    if (const QModelIndex current = m_view->currentIndex(); current.isValid()) {
        m_selected = m_model->entry(current.row()).label();
        m_details->showEntry(m_model->entry(current.row()),
                             m_selected == m_failedLabel ? m_blockers : QList<Blocker>());
    }
    updateActions();
}

void HistoryPage::updateActions() {
    m_start->setVisible(m_timeline.has_value());
    const bool isReady = m_timeline && m_workspace.isConnected() && !m_workspace.isWriting() && !m_controller->isBusy();
    for (const auto &[action, applies] : std::as_const(m_actions))
        action->setEnabled(isReady && applies());
}

void HistoryPage::requestReview(const QString &file, bool isDown) {
    const int row = m_view->currentIndex().row();
    const TimelineEntry &entry = m_model->entry(row);
    if (!isDown && (!hasRun(entry) || entry.isDue()))
        return emit reviewRequested({.kind = ReviewSource::Kind::Pending, .firstShown = u'/' + file});
    // The timeline has the newest first.
    const bool isNextToUndo = isDown && hasRun(entry) && (row == 0 || !hasRun(m_model->entry(row - 1)));
    emit reviewRequested(
        {.paths = {QDir(m_workspace.project().migrationsPath()).filePath(file)}, .usesDatabase = isNextToUndo});
}

void HistoryPage::askForNewMigration() {
    QStringList changes;
    const std::shared_ptr<const Plan> plan = m_workspace.plan();
    for (const ChangeSummary &change : plan ? plan->changeSummaries() : QList<ChangeSummary>())
        changes << change.description;
    MigrationFolder folder;
    for (const TimelineEntry &entry : std::as_const(m_timeline->entries))
        folder.migrations << *entry.migration;
    auto *dialog = new NewMigrationDialog(window(), changes, folder.nextRevision(),
                                          folder.migrations.isEmpty() && plan && !plan->live.tables.isEmpty());
    connect(dialog, &QDialog::accepted, this,
            [this, dialog] { m_controller->create(dialog->draft(), dialog->content()); });
    dialog->open();
}

} // namespace mortise::ui

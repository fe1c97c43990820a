#pragma once

#include "core/history/timeline.h"
#include "ui/jobs/job.h"
#include "ui/review/review_source.h"

#include <QFileSystemWatcher>
#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;
class QStackedWidget;

namespace mortise::ui {

class Banner;
class EmptyState;
class HistoryController;
class MigrationDetails;
class TimelineModel;
class TimelineView;
class Workspace;

/// The project's migrations beside what the database has done with them. It reads nothing while it is hidden.
class HistoryPage : public QWidget {
    Q_OBJECT
public:
    explicit HistoryPage(Workspace &workspace, QWidget *parent = nullptr);

signals:
    void reviewRequested(const mortise::ui::ReviewSource &source);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *createBar();
    QWidget *createActivityBar();
    void connectController();
    void reset();
    void reload();
    void watchFiles();
    void showTimeline(Timeline timeline);
    void showSelection();
    void updateActions();
    void requestReview(const QString &file, bool isDown);
    void askForNewMigration();

    Workspace &m_workspace;
    HistoryController *m_controller;
    TimelineModel *m_model;
    TimelineView *m_view;
    MigrationDetails *m_details;
    EmptyState *m_placeholder;
    QStackedWidget *m_pages;
    Banner *m_problems;
    Banner *m_result;
    QLabel *m_summary;
    QLabel *m_activity;
    QProgressBar *m_progress;
    QWidget *m_activityBar = nullptr;
    QPushButton *m_start = nullptr;
    /// Each with the test of whether it can be used, given a connection and no running work.
    QList<std::pair<QAction *, std::function<bool()>>> m_actions;

    std::optional<Timeline> m_timeline;
    QString m_selected; ///< a label
    /// A migration that failed in its only transaction leaves no record, so the page remembers it.
    QString m_failedLabel;
    QString m_failure;
    QList<Blocker> m_blockers;
    QFileSystemWatcher m_watcher;
    QTimer m_reloadTimer;
    Job m_loadJob;
};

} // namespace mortise::ui

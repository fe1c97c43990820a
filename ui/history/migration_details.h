#pragma once

#include "core/history/timeline.h"
#include "ui/jobs/job.h"

#include <QFrame>

class QCheckBox;
class QLabel;
class QPushButton;
class QTabBar;

namespace mortise::ui {

class Banner;
class FindingsPane;
class SqlView;
class Workspace;

/// One migration: what it is, what is wrong with it, and the text of its two files.
class MigrationDetails : public QFrame {
    Q_OBJECT
public:
    explicit MigrationDetails(const Workspace &workspace);
    /// `blockers` are what stopped its latest run.
    void showEntry(const TimelineEntry &entry, const QList<Blocker> &blockers);

signals:
    /// For the file that is shown.
    void reviewRequested(const QString &file, bool isDown);

private:
    QString shownFile() const;
    void showFile();

    const Workspace &m_workspace;
    QLabel *m_title;
    QLabel *m_facts;
    QCheckBox *m_wholeFile;
    QPushButton *m_open;
    QPushButton *m_review;
    Banner *m_problem;
    QTabBar *m_tabs;
    SqlView *m_sql;
    FindingsPane *m_blockers;
    std::optional<Migration> m_migration;
    Job m_outlineJob;
};

} // namespace mortise::ui

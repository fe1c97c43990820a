#pragma once

#include "core/plan/plan.h"
#include "ui/jobs/job.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QStackedWidget;
class QTabBar;

namespace mortise::ui {

class Banner;
class EmptyState;
class FindingsPane;
class ReviewPane;
class RowsGrid;
class Workspace;

/// The tabs below the diff: the plan's steps, its findings, and a look at a table's rows.
class PlanPanel : public QWidget {
    Q_OBJECT
public:
    explicit PlanPanel(Workspace &workspace);

    QAction *checkAction() const { return m_check; }
    QAction *exportAction() const { return m_export; }
    ReviewPane &reviewPane() const { return *m_review; }
    void selectChange(const QStringList &keys);
    void showBlocker(const Blocker &blocker);
    void showTableRows(const QualifiedName &table);

signals:
    void changeSelected(const QStringList &keys);
    void resolveRequested(const mortise::Blocker &blocker);
    void showRequested();

private:
    enum Tab { Steps, Findings, TableRows };

    QWidget *createTabBar();
    void checkRows();
    void exportSql();
    void showPlan();
    void showActivity();
    void finishPreflight(const std::optional<Error> &error);

    Workspace &m_workspace;
    QAction *m_check;
    QAction *m_export;
    QTabBar *m_tabs;
    QLabel *m_summary;
    QPushButton *m_includeAll;
    Banner *m_notice;
    QPushButton *m_cancelCheck;
    ReviewPane *m_review;
    FindingsPane *m_findings;
    QStackedWidget *m_rowsPage;
    EmptyState *m_rowsPlaceholder;
    RowsGrid *m_rows;
    Job m_rowsJob;
};

} // namespace mortise::ui

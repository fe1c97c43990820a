#pragma once

#include "ui/workspace/workspace.h"

#include <QMainWindow>

class QStackedWidget;

namespace mortise::ui {

class ChangesPage;
class Connector;
class ComparePage;
class DiagramPage;
class HeaderBar;
class PageRail;
class ProjectOpener;
class ReviewPage;
class RunController;
class RunPage;

/// By its name: whether the studio reviews it, rather than opening it as a project.
bool isSqlFile(const QString &path);

/// Composes the pages around one Workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    Workspace &workspace() { return m_workspace; }
    ProjectOpener &opener() const { return *m_opener; }
    /// Reviews SQL files and folders.
    void review(const QStringList &paths);

protected:
    void closeEvent(QCloseEvent *event) override;
    void changeEvent(QEvent *event) override;
    // In opening.cpp, as is review().
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void createPages();
    void connectPages();
    void connectRuns();
    // In menus.cpp.
    void createMenus();
    void createFileMenu();
    void listRecent(QMenu *menu);

    void reviewInPlace(const QStringList &paths);
    void showPage(QWidget *page);
    void followPage();
    void followProject();
    void followActivity();
    bool isBusy() const;
    void restoreLayout();
    void saveLayout() const;

    Workspace m_workspace;
    Connector *m_connector;
    ProjectOpener *m_opener;
    QStackedWidget *m_pages;
    PageRail *m_rail;
    ChangesPage *m_changes;
    DiagramPage *m_diagram;
    ReviewPage *m_review;
    ComparePage *m_compare;
    RunPage *m_runPage;
    RunController *m_runs;
    QAction *m_refresh;
    HeaderBar *m_header = nullptr;
    QAction *m_showRun = nullptr;
    QWidget *m_pageBeforeRun = nullptr;
    QHash<QAction *, QKeySequence>
        m_planShortcuts;               ///< on the pages that are not about the plan, they mean something else
    QList<QAction *> m_projectActions; ///< those that need an open project
    bool m_closeWhenIdle = false;
    bool m_mayClose = false;
};

} // namespace mortise::ui

#pragma once

#include "ui/workspace/workspace.h"

#include <QMainWindow>

class QStackedWidget;

namespace mortise::ui {

class ChangesPage;
class Connector;
class DiagramPage;
class PageRail;
class ProjectOpener;
class RunController;
class RunPage;

/// Composes the pages around one Workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    Workspace &workspace() { return m_workspace; }
    ProjectOpener &opener() const { return *m_opener; }

protected:
    void closeEvent(QCloseEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    void createPages();
    void connectPages();
    void connectRuns();
    // In menus.cpp.
    void createMenus();
    void createFileMenu();
    void listRecent(QMenu *menu);

    void showPage(QWidget *page);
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
    RunPage *m_runPage;
    RunController *m_runs;
    QAction *m_refresh;
    QAction *m_showRun = nullptr;
    QList<QAction *> m_projectActions; ///< those that need an open project
    bool m_closeWhenIdle = false;
    bool m_mayClose = false;
};

} // namespace mortise::ui

#pragma once

#include <QWidget>

class QListWidget;
class QStackedWidget;

namespace mortise::ui {

class ProjectOpener;

/// The ways to begin: an example, a file, a database or a recent project.
class WelcomePage : public QWidget {
    Q_OBJECT
public:
    WelcomePage(ProjectOpener &opener, QAction *reviewFiles);

private:
    QLayout *createTiles(QAction *reviewFiles);
    QWidget *createRecent();
    void listRecent();

    ProjectOpener &m_opener;
    QListWidget *m_recent = nullptr;
    QStackedWidget *m_recentCard = nullptr;
};

} // namespace mortise::ui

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
    explicit WelcomePage(ProjectOpener &opener);

private:
    QLayout *createTiles();
    QWidget *createRecent();
    void listRecent();

    ProjectOpener &m_opener;
    QListWidget *m_recent = nullptr;
    QStackedWidget *m_recentCard = nullptr;
};

} // namespace mortise::ui

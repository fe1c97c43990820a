#pragma once

#include <QFrame>

class QLabel;
class QMenu;
class QPushButton;

namespace mortise::ui {

class Workspace;

/// Says which project and database are open and how they stand, with the main actions beside that.
class HeaderBar : public QWidget {
    Q_OBJECT
public:
    /// The last action is the primary one.
    HeaderBar(Workspace &workspace, QMenu *environments, QAction *refresh, const QList<QAction *> &actions);

    /// Gives a place to the controls of a page that is not about the plan.
    void addControls(QWidget *controls);
    /// Shows those, or planControls(), or for null none.
    void showControls(QWidget *controls);
    QWidget *planControls() const { return m_controls.first(); }

private:
    void showConnection();
    void showStatus();

    Workspace &m_workspace;
    QLabel *m_project;
    QPushButton *m_environment;
    QLabel *m_status;
    QFrame *m_production;
    QLabel *m_productionText;
    QFrame *m_bar = nullptr;
    QList<QWidget *> m_controls;
};

} // namespace mortise::ui

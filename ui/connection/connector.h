#pragma once

#include "ui/connection/address_editor.h"

class QMenu;

namespace mortise::ui {

class Banner;
class Workspace;

/// Chooses the workspace's database, finds its password, and says so when the connection fails.
class Connector : public QObject {
    Q_OBJECT
public:
    Connector(Workspace &workspace, QWidget *window);

    /// As the command line chooses: `database`, else the environment of that name, else the project's default, else
    /// DATABASE_URL. With none of them it stays disconnected.
    void connectTo(const QString &environment, const Credentials &credentials = {});
    /// The same for a project that is not open.
    void connectAsIn(const Project &project, const QString &environment, const Credentials &credentials);
    /// For a database that mortise.json does not list.
    void connectToUnlisted(const Environment &environment);

    Banner *banner() const { return m_banner; }
    QMenu *environmentMenu() const { return m_menu; }
    QAction *manageAction() const { return m_manage; }
    QAction *reconnectAction() const { return m_reconnect; }

private:
    void open(const Environment &environment, const Credentials &credentials);
    void manage();
    void askForAddress();
    void followProject();
    void followConnection();
    void findPassword();
    void fillMenu();

    Workspace &m_workspace;
    QWidget *m_window;
    Banner *m_banner;
    QMenu *m_menu;
    QAction *m_manage;
    QAction *m_reconnect;
    std::optional<Environment> m_unlisted;
    bool m_remember = false;
    bool m_triedKeychain = false;
};

} // namespace mortise::ui

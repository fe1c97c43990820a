#pragma once

#include "ui/connection/address_editor.h"
#include "ui/welcome/examples.h"

namespace mortise::ui {

class Connector;
class Workspace;

/// Every way into a project. None of them loses unsaved text.
class ProjectOpener : public QObject {
    Q_OBJECT
public:
    ProjectOpener(Workspace &workspace, Connector &connector, QWidget *window);

    /// `environment` and `credentials` are as Connector::connectTo takes them.
    void open(const QString &path, const QString &environment = {}, const Credentials &credentials = {});
    /// Opens the project that a path lies in. Where that has no schema file, it only connects to its database.
    void openAround(const QString &path, const QString &environment = {}, const Credentials &credentials = {});
    void openExample(Example example);
    /// Offers to save unsaved text, and calls `leave` unless the user stays.
    void whenSaved(const std::function<void()> &leave);
    /// Returns whether it worked, having said why not.
    bool save();

    QAction *newAction() const { return m_new; }
    QAction *openFileAction() const { return m_openFile; }
    QAction *openFolderAction() const { return m_openFolder; }
    /// No project can be left while its database is being changed.
    void setLocked(bool locked);
    bool isLocked() const { return m_locked; }
    bool isPreparing() const { return m_exampleJob.isRunning(); }

signals:
    void opened();
    void recentChanged();
    /// isLocked() or isPreparing() is new.
    void stateChanged();

private:
    bool openNow(const QString &path);

    Workspace &m_workspace;
    Connector &m_connector;
    QWidget *m_window;
    QAction *m_new;
    QAction *m_openFile;
    QAction *m_openFolder;
    bool m_locked = false;
    Job m_exampleJob;
};

} // namespace mortise::ui

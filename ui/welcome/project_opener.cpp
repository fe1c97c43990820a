#include "ui/welcome/project_opener.h"

#include "core/base/tr.h"
#include "ui/connection/connector.h"
#include "ui/editor/schema_document.h"
#include "ui/welcome/new_project_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/workspace/settings.h"
#include "ui/workspace/workspace.h"

#include <QAction>
#include <QDir>

namespace mortise::ui {

ProjectOpener::ProjectOpener(Workspace &workspace, Connector &connector, QWidget *window)
    : QObject(window), m_workspace(workspace), m_connector(connector), m_window(window),
      m_new(makeAction(this, tr("&New Project from Database…"), "newProject", u"import"_s, QKeySequence::New)),
      m_openFile(makeAction(this, tr("&Open…"), "openFile", u"file"_s, QKeySequence::Open)),
      m_openFolder(makeAction(this, tr("Open &Folder…"), "openFolder", u"folder"_s)) {
    const auto choose = [this](FileChoice choice, const QString &filter) {
        chooseFile(m_window, choice, tr("Open a project"), m_workspace.project().folder, filter,
                   [this](const QString &path) { open(path); });
    };
    connect(m_openFile, &QAction::triggered, this,
            [choose] { choose(FileChoice::Open, tr("Schema files and projects (*.ts mortise.json)")); });
    connect(m_openFolder, &QAction::triggered, this, [choose] { choose(FileChoice::Folder, {}); });
    connect(m_new, &QAction::triggered, this, [this] {
        auto *dialog = new NewProjectDialog(m_window);
        connect(dialog, &NewProjectDialog::created, this,
                [this](const QString &folder, const Credentials &credentials) { open(folder, {}, credentials); });
        dialog->open();
    });
}

void ProjectOpener::open(const QString &path, const QString &environment, const Credentials &credentials) {
    m_exampleJob.abandon();
    emit stateChanged();
    whenSaved([=, this] {
        if (openNow(path))
            m_connector.connectTo(environment, credentials);
    });
}

void ProjectOpener::openAround(const QString &path, const QString &environment, const Credentials &credentials) {
    const QFileInfo place(path);
    try {
        const Project project =
            loadProject(findProjectFolder(place.isDir() ? place.absoluteFilePath() : place.absolutePath()));
        if (QFileInfo::exists(project.schemaPath()))
            open(project.folder, environment, credentials);
        else
            m_connector.connectAsIn(project, environment, credentials);
    } catch (const Error &error) {
        showError(m_window, tr("The project cannot be opened"), error);
    }
}

void ProjectOpener::openExample(Example example) {
    m_exampleJob.start([example](const CancelToken &token) { return copyExample(example, token); },
                       [this](const ExampleCopy &copy) {
                           emit stateChanged();
                           whenSaved([this, copy] {
                               if (!openNow(copy.folder))
                                   return;
                               m_workspace.adopt(copy.server);
                               if (copy.server)
                                   m_connector.connectToUnlisted(
                                       {.name = tr("throwaway"), .database = copy.server->address()});
                               else
                                   m_connector.connectTo({});
                           });
                       },
                       [this](const Error &error) {
                           emit stateChanged();
                           showError(m_window, tr("The example cannot be opened"), error);
                       });
    emit stateChanged();
}

bool ProjectOpener::openNow(const QString &path) {
    const QString absolute = QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    try {
        if (m_locked)
            throw Error(tr("A run is under way."), tr("Wait for it to end, or cancel it."));
        m_workspace.open(absolute);
    } catch (const Error &error) {
        if (!QFileInfo::exists(absolute))
            settings::removeRecentProject(absolute);
        emit recentChanged();
        showError(m_window, tr("The project cannot be opened"), error);
        return false;
    }
    const Project &project = m_workspace.project();
    const bool isWholeProject = m_workspace.document().path() == QDir(project.folder).filePath(u"schema.ts"_s);
    settings::addRecentProject(isWholeProject && m_workspace.document().path() == project.schemaPath() ? project.folder
                                                                                                       : absolute);
    emit recentChanged();
    emit opened();
    return true;
}

void ProjectOpener::whenSaved(const std::function<void()> &leave) {
    if (!m_workspace.document().commitPendingEdit())
        return;
    const QStringList unsaved = m_workspace.document().unsavedFiles();
    if (unsaved.isEmpty()) {
        leave();
        return;
    }
    confirm(m_window,
            {.title = tr("Save your edits?"),
             .text = (unsaved.size() == 1 ? tr("%1 has edits that are not saved.")
                                          : tr("%1 have edits that are not saved."))
                         .arg(unsaved.join(u", "_s)),
             .acceptText = tr("Save"),
             .alternativeText = tr("Discard"),
             .alternative = leave},
            [this, leave] {
                if (save())
                    leave();
            });
}

bool ProjectOpener::save() {
    try {
        m_workspace.document().saveAll();
        return true;
    } catch (const Error &error) {
        showError(m_window, tr("The file was not saved"), error);
        return false;
    }
}

void ProjectOpener::setLocked(bool locked) {
    if (std::exchange(m_locked, locked) == locked)
        return;
    for (QAction *action : {m_new, m_openFile, m_openFolder})
        action->setEnabled(!locked);
    emit stateChanged();
}

} // namespace mortise::ui

#include "ui/window/main_window.h"

#include "core/base/tr.h"
#include "ui/review/review_page.h"
#include "ui/welcome/project_opener.h"

#include <QDir>
#include <QDropEvent>
#include <QMimeData>

namespace mortise::ui {
namespace {

/// Anything else is for review: an SQL file, or a folder of some tool's migrations.
bool isProjectPath(const QFileInfo &path) {
    if (!path.isDir())
        return !isSqlFile(path.filePath());
    const QDir folder(path.filePath());
    return folder.exists(u"schema.ts"_s) || QFileInfo::exists(projectFilePath(folder.path()));
}

QStringList droppedPaths(const QMimeData &data) {
    QStringList paths;
    for (const QUrl &url : data.urls()) {
        const QFileInfo path(url.toLocalFile());
        if (url.isLocalFile() && (path.isDir() || isSqlFile(path.filePath()) || path.suffix() == "ts"_L1 ||
                                  path.fileName() == "mortise.json"_L1))
            paths << QDir::cleanPath(path.absoluteFilePath());
    }
    return paths;
}

} // namespace

bool isSqlFile(const QString &path) {
    return QFileInfo(path).suffix().endsWith("sql"_L1, Qt::CaseInsensitive) && !QFileInfo(path).isDir();
}

void MainWindow::review(const QStringList &paths) {
    ReviewSource source;
    for (const QString &path : paths)
        source.paths << QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    m_review->open(source);
}

/// With no project or database yet, it takes those that the first path belongs to.
void MainWindow::reviewInPlace(const QStringList &paths) {
    if (!m_workspace.isOpen() && !m_workspace.environment())
        m_opener->openAround(paths.first());
    review(paths);
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event) {
    if (!droppedPaths(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction); // a file manager would remove what was moved
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent *event) {
    QStringList paths = droppedPaths(*event->mimeData());
    event->setDropAction(Qt::CopyAction);
    event->accept();
    const QString first = paths.value(0);
    paths.removeIf([](const QString &path) { return isProjectPath(QFileInfo(path)); });
    if (!paths.isEmpty())
        reviewInPlace(paths);
    else if (!first.isEmpty())
        m_opener->open(first);
}

} // namespace mortise::ui

#include "core/review/git_tree.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/history/git_command.h"

#include <QDir>
#include <QStandardPaths>

namespace mortise {
namespace {

QString gitLine(const QString &folder, const QStringList &arguments) {
    return QString::fromUtf8(gitOutput(folder, arguments)).section(u'\n', 0, 0);
}

QString commitNamed(const QString &top, const QString &revision) {
    try {
        return gitLine(top, {u"rev-parse"_s, u"--verify"_s, u"--end-of-options"_s, revision + u"^{commit}"_s});
    } catch (const Error &) {
        throw Error(Tr::tr("Git knows no revision '%1'.").arg(revision),
                    Tr::tr("Check its name. In a shallow or single-branch clone, fetch it first."));
    }
}

/// Git knows a repository by its real path. The end of `path` need not exist.
QString withLinksResolved(const QString &path) {
    const QFileInfo info(QDir::cleanPath(path));
    if (info.isDir())
        return info.canonicalFilePath();
    return QDir(withLinksResolved(info.absolutePath())).filePath(info.fileName());
}

bool leadsOutside(const QString &relativePath) {
    return QDir::isAbsolutePath(relativePath) || relativePath.split(u'/').contains(u"..");
}

} // namespace

GitTree::GitTree(const QString &place, const QString &revision)
    : m_top(topOf(place)), m_commit(commitNamed(m_top, revision)) {
    if (!m_copy.isValid())
        throw Error(Tr::tr("Cannot make a temporary folder: %1").arg(m_copy.errorString()), Tr::tr("Check TMPDIR."));
    const QByteArray listing = gitOutput(m_top, {u"ls-tree"_s, u"-r"_s, u"-z"_s, m_commit});
    for (const QByteArray &entry : listing.split('\0')) {
        const qsizetype tab = entry.indexOf('\t');
        const QList<QByteArray> fields = entry.left(tab).split(' ');
        const QString name = QString::fromUtf8(entry.mid(tab + 1));
        if (fields.value(1) == "blob" && !leadsOutside(name))
            m_blobs.insert(name, {.id = fields.value(2), .isLink = fields.first() == "120000"});
    }
}

QString GitTree::topOf(const QString &place) {
    QString folder = place;
    while (!QFileInfo(folder).isDir())
        folder = QFileInfo(folder).absolutePath();
    if (QStandardPaths::findExecutable(u"git"_s).isEmpty())
        throw Error(Tr::tr("A revision cannot be read, since git is not installed."), Tr::tr("Install git."));
    try {
        return gitLine(folder, {u"rev-parse"_s, u"--show-toplevel"_s});
    } catch (const Error &error) {
        throw Error(Tr::tr("No git repository can be read at %1. Git says: %2").arg(folder, error.message),
                    Tr::tr("Run this in a checkout of the project."));
    }
}

QString GitTree::forkPoint(const QString &place, const QString &one, const QString &other) {
    const QString top = topOf(place);
    const QStringList arguments{u"merge-base"_s, commitNamed(top, one), commitNamed(top, other)};
    try {
        return gitLine(top, arguments);
    } catch (const Error &) {
        throw Error(Tr::tr("'%1' and '%2' have no commit in common here.").arg(one, other),
                    Tr::tr("In a shallow clone, fetch the history first, with 'git fetch --unshallow'."));
    }
}

bool GitTree::has(const QString &path) const {
    return !namesUnder(path).isEmpty();
}

QString GitTree::copyPath(const QString &path) const {
    return QDir::cleanPath(m_copy.filePath(pathInRepository(path)));
}

QString GitTree::originalPath(const QString &copy) const {
    const QString name = QDir(withLinksResolved(m_copy.path())).relativeFilePath(withLinksResolved(copy));
    return leadsOutside(name) ? copy : QDir(m_top).filePath(name);
}

bool GitTree::fetch(const QStringList &paths) {
    QStringList names;
    for (const QString &path : paths)
        names += namesUnder(path);
    return fetchNamed(names);
}

void GitTree::layOut() {
    QStringList links;
    for (auto blob = m_blobs.cbegin(); blob != m_blobs.cend(); ++blob) {
        if (blob->isLink)
            links << blob.key();
        else if (!blob->isFetched)
            writeCopy(blob.key(), {});
    }
    fetchNamed(links);
}

QString GitTree::pathInRepository(const QString &path) const {
    const QString name = QDir(m_top).relativeFilePath(withLinksResolved(path));
    if (leadsOutside(name))
        throw Error(Tr::tr("%1 is outside the git repository %2.").arg(path, m_top), Tr::tr("Name a path inside it."));
    return name == u"." ? QString() : name;
}

QStringList GitTree::namesUnder(const QString &path) const {
    const QString name = pathInRepository(path);
    if (m_blobs.contains(name))
        return {name};
    const QString prefix = name.isEmpty() ? name : QString(name + u'/');
    QStringList names;
    for (auto blob = m_blobs.lowerBound(prefix); blob != m_blobs.cend() && blob.key().startsWith(prefix); ++blob)
        names << blob.key();
    return names;
}

bool GitTree::fetchNamed(const QStringList &names) {
    QStringList due;
    QByteArray request;
    for (const QString &name : names) {
        if (Blob &blob = m_blobs[name]; !std::exchange(blob.isFetched, true)) {
            due << name;
            request += blob.id + '\n';
        }
    }
    if (due.isEmpty())
        return false;
    const QByteArray answer = gitOutput(m_top, {u"cat-file"_s, u"--batch"_s}, request);
    qsizetype at = 0;
    for (const QString &name : std::as_const(due)) {
        const qsizetype first = answer.indexOf('\n', at) + 1;
        const QList<QByteArray> fields = answer.mid(at, first - 1 - at).split(' '); // "ID blob SIZE"
        if (fields.size() != 3)
            throw Error(Tr::tr("This clone lacks the contents of %1.").arg(name), Tr::tr("Fetch the revision again."));
        const qsizetype size = fields.last().toLongLong();
        writeCopy(name, answer.mid(first, size));
        at = first + size + 1;
    }
    return true;
}

void GitTree::writeCopy(const QString &name, const QByteArray &bytes) const {
    const QFileInfo place(m_copy.filePath(name));
    QDir().mkpath(place.absolutePath());
    if (m_blobs.value(name).isLink) {
        // What lies outside the repository has no revisions.
        const QString target = QDir::cleanPath(place.dir().filePath(QString::fromUtf8(bytes)));
        if (target.startsWith(QDir::cleanPath(m_copy.path()) + u'/'))
            QFile::link(target, place.filePath());
        return;
    }
    QFile file(place.filePath());
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush())
        throw Error(Tr::tr("Cannot write %1: %2.").arg(file.fileName(), file.errorString()), Tr::tr("Check TMPDIR."));
}

} // namespace mortise

#pragma once

#include <QMap>
#include <QStringList>
#include <QTemporaryDir>

namespace mortise {

/// The files of one revision, laid out on demand in a temporary folder. The repository is only read.
/// Every call may throw Error. Paths are absolute, and are those of the working tree unless they are called copies.
class GitTree {
public:
    /// `place` is anywhere in the repository, and need not exist.
    GitTree(const QString &place, const QString &revision);

    static QString topOf(const QString &place);
    /// The last commit that two revisions have in common.
    static QString forkPoint(const QString &place, const QString &one, const QString &other);

    const QString &top() const { return m_top; }
    const QString &commit() const { return m_commit; }
    /// Whether the revision has this file, or a file in this folder.
    bool has(const QString &path) const;
    QString copyPath(const QString &path) const;
    QString originalPath(const QString &copy) const;
    /// Writes the copies of these files, and of all the files in these folders. Returns whether any was yet to write.
    bool fetch(const QStringList &paths);
    /// Writes every file empty and every link, so that imports and patterns can be followed before anything is fetched.
    void layOut();

private:
    struct Blob {
        QByteArray id;
        bool isLink = false;
        bool isFetched = false;
    };

    QString pathInRepository(const QString &path) const;
    QStringList namesUnder(const QString &path) const;
    bool fetchNamed(const QStringList &names);
    void writeCopy(const QString &name, const QByteArray &bytes) const;

    QString m_top;
    QString m_commit;
    QMap<QString, Blob> m_blobs; ///< by their paths from the top
    QTemporaryDir m_copy;
};

} // namespace mortise

#pragma once

#include "core/language/reading/reporter.h"
#include "core/language/reading/source_file.h"

#include <QRegularExpression>

#include <memory>

namespace mortise::reading {

/// The main file and those it imports. An import is read when a name from it is first needed.
class Modules {
public:
    struct Lookup {
        const Declaration *declaration = nullptr;
        QString package;       ///< the package that the name comes from, which is never read
        bool reported = false; ///< its import failed, and there is an error for that
    };

    Modules(const QString &text, const QString &path, Reporter &reporter);

    const SourceFile &main() const { return *m_files.front(); }
    QStringList paths() const;
    void setOpenTexts(const QHash<QString, QString> &texts) { m_openTexts = texts; }
    /// From an editor that has the file open, or else from the disk. Throws Error.
    QString textOf(const QString &path) const;
    /// `name` may be `namespace.name`.
    Lookup find(const SourceFile &file, SourceFile::Space space, const QString &name);
    /// The main file, and those that it takes in whole through `export *` or a bare `import`.
    QList<const SourceFile *> wholeFiles();
    /// The types of wholeFiles(), and those that these files export from others by name.
    QList<const Declaration *> ownTypes();
    /// The file of a relative import, if `pattern` is in its text. Any other is not parsed, and causes no report.
    const SourceFile *openIfItHas(const SourceFile &from, const Import &import, const QRegularExpression &pattern);
    /// All that have been read so far.
    QList<const SourceFile *> openFiles() const;

private:
    using Visited = QSet<std::pair<const SourceFile *, QString>>;
    const SourceFile *add(const QString &path, const QString &text);
    const SourceFile *open(const SourceFile &from, const Import &import);
    Lookup findLocal(const SourceFile &file, SourceFile::Space space, const QString &name, Visited &visited);
    Lookup follow(const SourceFile &from, const Import &import, SourceFile::Space space, Visited &visited);

    Reporter &m_reporter;
    QHash<QString, QString> m_openTexts;
    std::vector<std::unique_ptr<SourceFile>> m_files;
    QHash<QString, const SourceFile *> m_byRealPath;
    QHash<std::pair<const SourceFile *, QString>, const SourceFile *> m_byImport;
};

} // namespace mortise::reading

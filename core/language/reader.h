#pragma once

#include "core/language/diagnostic.h"
#include "core/model/sql_syntax.h"

#include <QHash>

namespace mortise {

enum class Profile { Plain, Atomo };
enum class SourceDialect { Interfaces, Builder };

struct ReadOptions {
    std::optional<Profile> profile; ///< told from the file when empty
    /// An SQL fragment must suit one of these: the target's syntax, or every engine's when there is no target.
    QList<const SqlSyntax *> syntaxes;
    /// By path, what an editor holds of imported and included files. It is read in place of the disk.
    QHash<QString, QString> openTexts;
};

/// One path or pattern of an `@@include`.
struct Inclusion {
    SourceRange range;
    QString pattern; ///< from the folder of `range.file`
    QStringList files;
    QStringList folders; ///< those in which a new file may come to match
};

struct ReadResult {
    std::optional<Schema> schema; ///< empty after any error, so that no plan comes from a half-read file
    QList<Diagnostic> diagnostics;
    Profile profile = Profile::Plain;
    SourceDialect dialect = SourceDialect::Interfaces;
    QStringList files; ///< the file and those it imports or includes
    QList<Inclusion> inclusions;
};

/// Reads text with LF line ends. `path` names it in ranges and anchors its relative imports. Safe on any thread.
ReadResult readSchema(const QString &text, const QString &path, const ReadOptions &options);
/// Throws Error when the file itself cannot be read.
ReadResult readSchemaFile(const QString &path, const ReadOptions &options);

} // namespace mortise

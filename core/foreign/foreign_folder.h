#pragma once

#include "core/foreign/foreign_file.h"

namespace mortise {

struct ForeignMigration {
    enum class Kind {
        Versioned,
        Repeatable, ///< Flyway runs it after all others, and again whenever it changes
        Baseline,   ///< on a new database it stands for all versions up to its own
        Code,       ///< a program, so it has no SQL
    };
    Kind kind = Kind::Versioned;
    QString version; ///< by which the tool's history table knows it
    QString title;
    QString file;     ///< relative to the folder
    QString downFile; ///< empty when there is none, or `file` holds both halves
    QList<ForeignPart> up;
    QList<ForeignPart> down;
    QStringList unfilled;  ///< the placeholders that have no value
    QString condition;     ///< the tool runs it only where this holds
    QStringList checksums; ///< those that the tool takes for this file; none when it keeps none
};

struct ForeignFolder {
    ForeignTool tool = ForeignTool::Prisma;
    QString engine; ///< as Dialect::name, or the tool's word for another engine; empty when the folder does not say
    QList<ForeignMigration> migrations; ///< as the tool would run them on a new database
    QStringList leftOut;                ///< a sentence for each file that is none of them
};

/// The tool whose migrations the folder holds; nothing for a folder of Mortise's. Files with no header that are named
/// like 0001_name.up.sql count as golang-migrate's, though Mortise can run them as they are.
std::optional<ForeignTool> foreignToolOf(const QString &path);
/// Nothing where foreignToolOf gives nothing. Throws Error for a folder that its own tool would refuse, such as one
/// with a version twice, and for a file that cannot be read.
std::optional<ForeignFolder> readForeignFolder(const QString &path, const Placeholders &placeholders = {});

} // namespace mortise

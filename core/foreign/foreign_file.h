#pragma once

#include "core/plan/dialect.h"

#include <QHash>

// The text of one migration file of another tool.

namespace mortise {

enum class ForeignTool { Prisma, Drizzle, Flyway, GolangMigrate, Goose, Dbmate, Diesel };

/// As its makers spell it, such as "drizzle-kit".
QString toolName(ForeignTool tool);

/// Values for Flyway's `${name}`, and for the variables of goose's ENVSUB.
using Placeholders = QHash<QString, QString>;

/// Statements that their tool runs in one way.
struct ForeignPart {
    enum class Wrapping {
        Transaction,   ///< the tool begins one, and commits it afterwards
        WherePossible, ///< they share a transaction unless they need none, as in a file of Mortise's
        None,          ///< each commits by itself
    };
    QString sql; ///< with the rest of the file blanked, so that each line keeps its number
    Wrapping wrapping = Wrapping::Transaction;
};

struct ForeignFile {
    ForeignTool tool = ForeignTool::Goose;
    QList<ForeignPart> up;
    QList<ForeignPart> down;
    QStringList unfilled; ///< the placeholders that have no value, and so stand as written
};

/// The halves of a file with the marks of goose or dbmate, or the statements between drizzle-kit's breakpoints.
/// Nothing for any other text.
std::optional<ForeignFile> splitForeignFile(const QString &text, const Placeholders &placeholders = {});
/// Replaces each `${name}` as Flyway does, and adds to `unfilled` the names that have no value.
QString withFlywayPlaceholders(const QString &text, const Placeholders &placeholders, QStringList &unfilled);

/// SQL that Mortise runs in the same transactions as the other tool would.
struct ForeignScript {
    QString text;
    QList<qsizetype> lines;      ///< for each step that `text` has, the line of the original on which it begins
    bool hasIdleSetting = false; ///< one that does nothing inside the tool's transaction became a comment
};

/// Throws Error, naming the line, for SQL that cannot be split.
ForeignScript foreignScript(const QList<ForeignPart> &parts, const Dialect &dialect);

} // namespace mortise

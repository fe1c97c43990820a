#pragma once

#include "core/foreign/foreign_folder.h"
#include "core/project/session.h"

namespace mortise {

/// How far another tool has taken a database through its folder.
struct ForeignHistory {
    std::optional<QualifiedName> table; ///< nothing when the database has none
    qsizetype applied = 0;              ///< how many of the folder's migrations have run, from the first
    /// Sentences on why no baseline fits, such as a migration that was passed over.
    QStringList obstacles;
    /// Sentences on migrations that stopped halfway. A baseline fits once their work is undone.
    QStringList failures;
    QStringList warnings;
    QList<bool> hasRun; ///< for each of the folder's migrations; empty with no table
};

/// Where the tool keeps its history unless it is told otherwise.
QualifiedName usualHistoryTable(ForeignTool tool, const Dialect &dialect);
/// Only reads. `table` is "name" or "namespace.name", or empty to look for the tool's own. Throws Error when that
/// table is missing, or when several could be meant.
ForeignHistory readForeignHistory(Session &session, const ForeignFolder &folder, const QString &table);

} // namespace mortise

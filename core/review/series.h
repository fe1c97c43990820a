#pragma once

#include "core/review/sql_review.h"

namespace mortise {

struct SeriesFile {
    QString path; ///< absolute
    SqlFile file; ///< with no name yet
    bool isApplied = false;
};

/// The up files of one folder, in the order in which they run.
struct Series {
    QList<SeriesFile> files;
    bool isHistoryKnown = false; ///< the database tells which of them it has
    QStringList problems;        ///< why `migrate` would run none of them
    QStringList notes;
    QString dialect; ///< where the folder says it
};

/// Nothing for a folder that is neither Mortise's nor a known tool's. `session` may be null. Throws Error.
/// With `isDeclaredOurs`, the project's folder needs no mortise.json to count as Mortise's.
std::optional<Series> readSeries(const QString &folder, const Project &project, Session *session, bool isDeclaredOurs);
/// Files that belong to no such folder.
Series looseSeries(const QStringList &paths);

/// By the names that tools give them, such as 0002_slugs.down.sql.
bool isDownFile(const QString &path);
/// Numbers count by their values, so that 2 comes before 10.
void sortNaturally(QStringList &paths);

} // namespace mortise

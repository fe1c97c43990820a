#pragma once

#include <QStringList>

namespace mortise::reading {

struct PatternMatches {
    QStringList files;
    QStringList folders; ///< that were searched
};

bool hasWildcards(QStringView pattern);
/// The files that a path names from `folder`, sorted. `*`, `?` and `[a-z]` match within a name, and `**` matches any
/// depth of folders. They pass over names that begin with a dot.
PatternMatches filesMatching(const QString &folder, const QString &pattern);

} // namespace mortise::reading

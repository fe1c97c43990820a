#pragma once

#include <QStringList>

namespace mortise {

struct GitBranches {
    QStringList names; ///< local and remote, the one with the latest commit first
    QString trunk;     ///< the one that others are most likely merged into
};

/// Of the repository that holds `path`, which need not exist in the working tree. Throws Error.
GitBranches readGitBranches(const QString &path);

} // namespace mortise

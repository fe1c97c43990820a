#pragma once

#include "core/foreign/foreign_folder.h"
#include "core/history/migration_folder.h"

namespace mortise {

/// Another tool's folder as Mortise's migrations.
struct ConvertedFolder {
    QList<Migration> migrations; ///< one for each of the folder's, in its order
    QStringList warnings;        ///< on what is not carried over as it was
    /// On each file that `migrate` refuses until someone has finished it.
    QStringList unfinished;
};

/// `namesDialect` binds the files to that engine.
ConvertedFolder convertFolder(const ForeignFolder &folder, const Dialect &dialect, bool namesDialect);
/// For a folder that does not say which engine it is for.
const Dialect &likelyDialect(const ForeignFolder &folder);

} // namespace mortise

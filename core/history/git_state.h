#pragma once

#include <QStringList>

namespace mortise {

struct GitState {
    QStringList edited;   ///< tracked migration files whose text is not the committed one
    QStringList warnings; ///< untracked migrations, an uncommitted schema file, or why git was not asked
};

/// Only reads. A missing git or repository gives a warning, and other line ends are no edit.
GitState readGitState(const QString &migrationsFolder, const QString &schemaFile);

} // namespace mortise

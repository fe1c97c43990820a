#pragma once

#include "core/language/reader.h"

#include <QJsonObject>

namespace mortise {

struct Environment {
    QString name;
    QString database; ///< as `--db` takes it, with no password; `${VARIABLE}` is read from the environment
    bool readOnly = false;
    bool production = false;
};

/// The contents of mortise.json. Paths in it are relative to its folder.
struct Project {
    QString folder; ///< absolute
    QString schema = QStringLiteral("schema.ts");
    QString migrations = QStringLiteral("migrations");
    std::optional<Profile> profile;
    QList<Environment> environments;
    QString defaultEnvironment;
    QStringList ignore;
    QJsonObject stored; ///< the file as read, so that saving keeps what this release does not know

    QString schemaPath() const;
    QString migrationsPath() const;
    /// The named environment, or for no name the default one if there is any; a sole environment is the default unless
    /// it is production. Its `database` is ready to open: variables are replaced and an SQLite path is absolute.
    /// Throws Error for an unknown name or an unset variable.
    std::optional<Environment> environment(const QString &name = {}) const;
    /// The named environment as the file has it. Throws Error for an unknown name.
    const Environment &storedEnvironment(const QString &name) const;
};

/// "plain" or "atomo"; nothing for any other name.
std::optional<Profile> profileNamed(const QString &name);
/// `folder`/mortise.json.
QString projectFilePath(const QString &folder);

/// Reads `folder`/mortise.json; a folder without one gives the defaults. Throws Error for a broken or newer file.
Project loadProject(const QString &folder);
/// The nearest folder, from `folder` upwards, that holds a mortise.json; `folder` itself when none does.
QString findProjectFolder(const QString &folder);
/// Writes mortise.json atomically, leaving out every password.
void saveProject(const Project &project);

} // namespace mortise

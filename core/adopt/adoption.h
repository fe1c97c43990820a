#pragma once

#include "core/adopt/conversion.h"
#include "core/adopt/foreign_history.h"
#include "core/project/project.h"

namespace mortise {

struct AdoptOptions {
    QString source;                   ///< the other tool's folder, or the one that has it as `migrations`
    const Dialect *dialect = nullptr; ///< null to go by the database, and then by the folder
    QString historyTable;             ///< as readForeignHistory takes it
    Placeholders placeholders;
    bool isFolderGiven = false; ///< the project's migrations folder was chosen for this, so no other may be taken
};

/// All that adopting a folder would write, and where a database stands in it.
struct Adoption {
    QString source; ///< this and the next are absolute
    QString target;
    ForeignFolder folder;
    ConvertedFolder converted;
    const Dialect *guessedDialect = nullptr; ///< set when nothing said which engine the SQL is for
    std::optional<ForeignHistory> history;   ///< nothing when there is no database
    /// The changes to mortise.json. Each is empty when that setting stays as it is.
    QString newFolderSetting;
    QStringList newIgnorePatterns;

    QString lockPath() const;
};

/// Only reads. `session` may be null. Throws Error for a folder that is no other tool's, or is for another engine.
Adoption planAdoption(const AdoptOptions &options, const Project &project, Session *session);
/// Writes the files, mortise.lock and mortise.json, or else nothing. Throws Error, of the kind Refused when something
/// is in the way.
void writeAdoption(const Adoption &adoption, const Project &project);

} // namespace mortise

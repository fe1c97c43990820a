#pragma once

#include "core/history/migration_run.h"
#include "core/review/sql_review.h"

namespace mortise {

/// The way up of a file that Mortise, another tool or a database's own client would run.
struct OutsideScript {
    MigrationScript script; ///< its lines are those of the file as it is
    QStringList problems;   ///< why it would not do what it says
    QStringList warnings;
    QStringList assumptions;
    std::optional<ForeignTool> tool;
    QStringList unfilled; ///< placeholders that have no value
};

/// Throws Error::Kind::Refused, naming the file and the line, for one whose steps cannot be told.
OutsideScript readOutsideScript(const SqlFile &file, const Dialect &dialect);
MigrationRun migrationRunOf(const SqlFile &file, const MigrationScript &script);

} // namespace mortise

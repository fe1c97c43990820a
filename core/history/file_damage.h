#pragma once

#include "core/history/lock_file.h"
#include "core/history/migration_run.h"

namespace mortise {

/// The line at which dbmate, goose, sql-migrate, MyBatis, tern, Play or a Node tool would begin the way back.
std::optional<qsizetype> downMarkOf(const QString &text, const SqlSyntax &syntax);
/// Why running a file that has not begun would record something else than its author meant: it was emptied or cut, or
/// holds its own way back. A sentence with the next step; empty for a sound file.
QString damageOf(const MigrationRun &run, const LockStatus &lock, const Dialect &dialect);
/// Throws Error::Kind::Refused.
void requireUndamaged(const QList<MigrationRun> &runs, const LockStatus &lock, const Dialect &dialect);

} // namespace mortise

#pragma once

#include "core/plan/throwaway_database.h"

#include <memory>

namespace mortise {

/// Starts a private PostgreSQL server with one database, in which it runs `setupSql`. It takes about a second.
/// Throws Error, which says what to install when there is no server.
std::unique_ptr<ThrowawayDatabase> startThrowawayServer(const QString &databaseName, const QString &setupSql = {},
                                                        const CancelToken &cancel = {});

/// A private copy of what `--db` takes. Throws Error when a tool is missing or too old, or the disk is too small.
std::unique_ptr<ThrowawayDatabase> copyDatabase(const QString &database, const CopyOptions &options);
std::unique_ptr<ThrowawayDatabase> emptyDatabase(const Dialect &dialect, const CancelToken &cancel);
/// With the roles that these scripts name and do not create.
std::unique_ptr<ThrowawayDatabase> emptyDatabase(const Dialect &dialect, const QStringList &scripts,
                                                 const CancelToken &cancel);

} // namespace mortise

#pragma once

#include "core/plan/throwaway_database.h"

#include <memory>

namespace mortise::postgres {

std::unique_ptr<ThrowawayDatabase> throwawayDatabase(const QString &name, const QString &setupSql,
                                                     const CancelToken &cancel);
/// Creates the roles that these scripts name and do not create themselves.
QString rolesSqlFor(const QStringList &scripts);
/// A private cluster, filled by pg_dump. `database` is the address of `connection`. No privilege is checked
/// in the copy.
std::unique_ptr<ThrowawayDatabase> scratchCopy(Connection &connection, const QString &database,
                                               const CopyOptions &options);

} // namespace mortise::postgres

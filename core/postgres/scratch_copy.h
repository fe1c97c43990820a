#pragma once

#include "core/plan/throwaway_database.h"

#include <memory>

namespace mortise::postgres {

std::unique_ptr<ThrowawayDatabase> throwawayDatabase(const QString &name, const QString &setupSql,
                                                     const CancelToken &cancel);
/// A private cluster, filled by pg_dump. `database` is the address of `connection`. The copy's superuser owns
/// everything.
std::unique_ptr<ThrowawayDatabase> scratchCopy(Connection &connection, const QString &database,
                                               const CopyOptions &options);

} // namespace mortise::postgres

#pragma once

#include "core/base/cancel_token.h"
#include "core/plan/throwaway_database.h"

#include <memory>

namespace mortise {

/// Starts a private PostgreSQL server with one database, in which it runs `setupSql`. It takes about a second.
/// Throws Error, which says what to install when there is no server.
std::unique_ptr<ThrowawayDatabase> startThrowawayServer(const QString &databaseName, const QString &setupSql = {},
                                                        const CancelToken &cancel = {});

} // namespace mortise

#pragma once

#include "core/base/cancel_token.h"
#include "core/plan/throwaway_database.h"

#include <memory>

namespace mortise::postgres {

std::unique_ptr<ThrowawayDatabase> throwawayDatabase(const QString &name, const QString &setupSql,
                                                     const CancelToken &cancel);

} // namespace mortise::postgres

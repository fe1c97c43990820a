#pragma once

#include "core/plan/throwaway_database.h"

#include <memory>

namespace mortise::sqlite {

// Each is a file in a temporary folder that only this user can enter.
std::unique_ptr<ThrowawayDatabase> throwawayDatabase();
std::unique_ptr<ThrowawayDatabase> scratchCopy(Connection &original, const CopyOptions &options);

} // namespace mortise::sqlite

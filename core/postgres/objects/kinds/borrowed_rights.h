#pragma once

#include "core/plan/plan.h"

namespace mortise::postgres {

/// A view or a routine can lend its owner's rights to those who use it. Gives Hazard::WidensAccess to the steps after
/// which one does so more freely.
void markBorrowedRights(Plan &plan);

} // namespace mortise::postgres

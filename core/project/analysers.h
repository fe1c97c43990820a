#pragma once

#include "core/analysis/analysis.h"

#include <memory>

namespace mortise {

/// Starts from the database as it is now. The connection must outlive it, and be outside a transaction.
std::unique_ptr<Analyser> analyserFor(Connection &connection);
/// Knows only what the files that it follows make, and assumes that whatever else they name exists and has rows.
std::unique_ptr<Analyser> analyserFor(const Dialect &dialect);

} // namespace mortise

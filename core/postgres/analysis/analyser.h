#pragma once

#include "core/analysis/analysis.h"

#include <memory>

namespace mortise::postgres {

/// `connection` is null when there is no database.
std::unique_ptr<Analyser> makeAnalyser(Connection *connection);

} // namespace mortise::postgres

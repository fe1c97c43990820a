#pragma once

#include "core/analysis/analysis.h"

#include <memory>

namespace mortise::sqlite {

/// `connection` is null when there is no database.
std::unique_ptr<Analyser> makeAnalyser(Connection *connection);

} // namespace mortise::sqlite

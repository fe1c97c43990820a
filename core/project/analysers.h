#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/fitting.h"

#include <memory>

namespace mortise {

/// Starts from the database as it is now. The connection must outlive it, and be outside a transaction.
std::unique_ptr<Analyser> analyserFor(Connection &connection);
/// Knows only what the files that it follows make, and assumes that whatever else they name exists and has rows.
std::unique_ptr<Analyser> analyserFor(const Dialect &dialect);

/// Takes a whole file, of which the steps before `firstStep` have run. It only reads.
Fitting fitSteps(Connection &connection, const Schema &live, const QList<Step> &steps, qsizetype firstStep);

} // namespace mortise

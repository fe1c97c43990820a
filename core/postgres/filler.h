#pragma once

#include "core/postgres/link.h"

namespace mortise::postgres {

/// Fills a column in ranges of its key, on `pace.jobs` connections of its own. `link` coordinates and reports.
void runBackfill(Link &link, const Backfill &backfill, const Pace &pace,
                 const std::function<void(const FillProgress &)> &report);

} // namespace mortise::postgres

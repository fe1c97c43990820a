#pragma once

#include "core/history/schema_parts.h"
#include "core/plan/dialect.h"

namespace mortise {

/// The parts of the plan's database that its steps drop, overwrite or reach by name. Were one of them different on
/// another database, the steps would miss it or undo that difference.
QList<SchemaPart> partsReliedOn(const Plan &plan, const SqlSyntax &syntax);

} // namespace mortise

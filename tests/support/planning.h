#pragma once

#include "core/project/session.h"
#include "tests/support/scratch_database.h"

namespace mortise::test {

/// Reads the text of a schema.ts for this database. Throws Error with the diagnostics of one that has errors.
Schema schemaFor(const ScratchDatabase &database, const QString &text);

/// Plans and preflights on a connection of its own.
Plan planFor(const ScratchDatabase &database, const QString &text, const PlanOptions &options = {});

/// Throws Error with the run's report unless it succeeds.
void applySchema(const ScratchDatabase &database, const QString &text, const PlanOptions &options = {});

/// The steps' SQL, a line or more each.
QString sqlOf(const Plan &plan);

} // namespace mortise::test

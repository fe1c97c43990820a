#pragma once

#include "core/postgres/steps/step_writer.h"

// A composite type's amendments tie tables to it with ALTER TABLE … OF. Neither side of a tie can change alone.

namespace mortise::postgres {

/// Adds a change for each type that differs only in its tables.
void completeTypedTables(Plan &plan);

// Phases. A table leaves its type before the renames, and gets it again once both are as declared.
void untypeTables(StepWriter &writer);
void typeTables(StepWriter &writer);

} // namespace mortise::postgres

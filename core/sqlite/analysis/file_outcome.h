#pragma once

#include "core/sqlite/analysis/statement_effects.h"

// What only the end of a file shows.

namespace mortise::sqlite {

/// Tells each rebuild from a drop or a rename, and warns of what either leaves behind.
void settleDepartures(QList<StatementFindings> &found, EmptyCopy &copy);
/// Leaves in both schemas only what differs, and marks what was renamed.
void keepChanges(Schema &before, Schema &after, Contents &contents);

} // namespace mortise::sqlite

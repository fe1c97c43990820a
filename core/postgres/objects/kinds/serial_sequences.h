#pragma once

#include "core/plan/plan.h"

// A required integer column that owns the sequence in its default is a serial column, and that sequence is a setting
// of the column. These carry a sequence across that line.

namespace mortise::postgres {

/// Of a serial or identity column.
QualifiedName sequenceNameOf(const Schema &schema, const QualifiedName &table, const QString &column);
/// Takes a declared sequence that makes its column a serial one as the catalog will read it.
void foldIntoSerialColumns(Schema &declared);
/// Has a column whose default draws from the sequence of another column wait for that one.
void noteSharedSequences(Schema &declared);
/// A sequence that only gains or loses its column is altered, and so keeps its position, grants and comment.
void keepSequencesOfSerialColumns(Plan &plan);

} // namespace mortise::postgres

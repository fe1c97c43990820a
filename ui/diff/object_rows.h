#pragma once

#include "ui/diff/diff_rows.h"
#include "ui/diff/object_groups.h"

namespace mortise::ui {

/// Its names, icon and source; not yet its state.
DiffRow objectRow(const PairedObject &paired, DiffRow::Kind kind, const DiffFilter &filter);
bool holdsText(const PairedObject &paired, const QString &search);
/// The rows below `owner` that show the object's two texts: aligned, wrapped, and folded where nothing differs.
QList<DiffRow> lineRows(const PairedObject &paired, const DiffRow &owner, const DiffFilter &filter);

} // namespace mortise::ui

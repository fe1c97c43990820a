#pragma once

#include "core/diff/diff.h"

namespace mortise {

/// Undeclared tables and columns that look like the new ones under an old name.
QList<Rename> suggestRenames(const Schema &live, const Schema &declared, const QList<TablePair> &tables);

} // namespace mortise

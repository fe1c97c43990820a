#pragma once

#include "ui/diagram/layout/picture.h"

namespace mortise::ui::diagram {

/// schema.diagram.json for schema.ts.
QString positionFileFor(const QString &schemaPath);
/// None when there is no such file. Throws Error for one that is broken, or from a newer release.
Positions loadPositions(const QString &path);
/// One table to a line and sorted, to merge well under version control. Throws Error.
void savePositions(const QString &path, const Positions &positions);

} // namespace mortise::ui::diagram

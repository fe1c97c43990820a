#pragma once

#include "ui/diagram/canvas/painting.h"

namespace mortise::ui::diagram {

/// Writes SVG, PNG or PDF, as the path's suffix says, atomically. Safe on any thread. Throws Error.
void exportPicture(const Picture &picture, const Look &look, const QString &path);

} // namespace mortise::ui::diagram

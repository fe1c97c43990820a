#pragma once

#include "core/model/schema.h"

namespace mortise::ui::diagram {

/// As short as a card needs it.
QString typeLabel(const SqlType &type);

} // namespace mortise::ui::diagram

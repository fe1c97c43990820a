#pragma once

#include "core/model/names.h"

namespace mortise::postgres {

/// Whether Mortise made it for its own use. A fill trigger's name begins with a tilde, so that it fires last.
inline bool isMortises(const QString &name) {
    return isInternalName(name) || name.startsWith(u"~mortise_");
}

} // namespace mortise::postgres

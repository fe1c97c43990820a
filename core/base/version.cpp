#include "core/base/version.h"

namespace mortise {

QString version() {
    return QStringLiteral(MORTISE_VERSION);
}

} // namespace mortise

#pragma once

#include <QString>

namespace mortise {

QString version();

} // namespace mortise

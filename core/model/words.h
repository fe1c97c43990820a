#pragma once

#include <QString>

namespace mortise {

/// Whether a text holds this name, in any case, and not as part of a longer one. It also sees into strings and bodies.
bool hasWord(const QString &text, const QString &word);

} // namespace mortise

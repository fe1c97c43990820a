#pragma once

#include <QString>

namespace mortise {

/// Edits between two words, where swapping two neighbours is one.
qsizetype slipsBetween(const QString &a, const QString &b);

} // namespace mortise

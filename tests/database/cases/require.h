#pragma once

#include <QStringList>

namespace mortise::test {

// A failed check throws Error, which ends the cell from any depth.

void require(bool holds, const QString &otherwise);
/// The order of the lines is no difference, and their number is.
void requireSame(const QString &what, QStringList actual, QStringList expected);

} // namespace mortise::test

#pragma once

#include <QString>

namespace mortise::test {

/// A path in the checkout, such as "tests/cases".
QString sourcePath(const QString &relative);
/// A built program, such as "mortise".
QString programPath(const QString &name);

} // namespace mortise::test

#include "tests/database/cases/require.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <algorithm>

namespace mortise::test {

void require(bool holds, const QString &otherwise) {
    if (!holds)
        throw Error(otherwise);
}

void requireSame(const QString &what, QStringList actual, QStringList expected) {
    actual.sort();
    expected.sort();
    QStringList extra;
    QStringList missing;
    std::ranges::set_difference(actual, expected, std::back_inserter(extra));
    std::ranges::set_difference(expected, actual, std::back_inserter(missing));
    QString message = what + u':';
    for (const QString &line : extra.mid(0, 10))
        message += u"\n  unexpected: "_s + line;
    for (const QString &line : missing.mid(0, 10))
        message += u"\n  missing:    "_s + line;
    require(extra.isEmpty() && missing.isEmpty(), message);
}

} // namespace mortise::test

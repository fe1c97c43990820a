#pragma once

#include <QMap>
#include <QString>

namespace mortise::test {

/// Gives any text to one of the readers. Returns the promise that it broke, or nothing. Refusing the text breaks none.
using FuzzedReader = QString (*)(const QString &text);

/// By the name of each one's folder in corpus/.
const QMap<QString, FuzzedReader> &fuzzedReaders();

} // namespace mortise::test

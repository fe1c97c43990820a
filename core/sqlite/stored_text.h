#pragma once

#include <QString>

// SQLite keeps any bytes as text, such as a Latin-1 literal in a table's definition. Each byte that is not UTF-8
// travels through Mortise as a private-use character of its own, and is a byte again when it goes back.

namespace mortise::sqlite {

QString fromStoredText(QByteArrayView bytes);
QByteArray toStoredText(const QString &text);
bool hasStrayBytes(const QString &text);
/// The text as programs show it that do not keep such bytes, and so as a schema file may spell it.
QString withStrayBytesBlurred(const QString &text);

} // namespace mortise::sqlite

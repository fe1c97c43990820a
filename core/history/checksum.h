#pragma once

#include <QString>

namespace mortise {

/// SHA-256 of the text's UTF-8, in hexadecimal.
QString checksumOf(const QString &text);
/// A link of the chain: `sha256(content + previous)`. With no previous checksum it starts from "genesis".
QString chainedChecksum(const QString &content, const QString &previous);
bool isChecksum(QStringView text);

} // namespace mortise

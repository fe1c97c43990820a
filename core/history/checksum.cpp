#include "core/history/checksum.h"

#include <QCryptographicHash>

#include <algorithm>

namespace mortise {

QString checksumOf(const QString &text) {
    return QString::fromLatin1(QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toHex());
}

QString chainedChecksum(const QString &content, const QString &previous) {
    return checksumOf(content + (previous.isEmpty() ? QStringLiteral("genesis") : previous));
}

bool isChecksum(QStringView text) {
    return text.size() == 64 && std::all_of(text.begin(), text.end(), [](QChar digit) {
               return (digit >= u'0' && digit <= u'9') || (digit >= u'a' && digit <= u'f');
           });
}

} // namespace mortise

#include "core/model/names.h"

#include <QCryptographicHash>

namespace mortise {
namespace {

constexpr QLatin1StringView internalPrefix("_mortise_");

} // namespace

QString truncatedName(const QString &name, qsizetype bytes) {
    constexpr qsizetype maxBytesPerUnit = 3;
    if (name.size() * maxBytesPerUnit <= bytes)
        return name;
    const QByteArray utf8 = name.toUtf8();
    if (utf8.size() <= bytes)
        return name;
    while (bytes > 0 && (utf8[bytes] & 0xC0) == 0x80)
        --bytes;
    return QString::fromUtf8(utf8.first(bytes));
}

QString hashedName(const QString &name, const QString &identity) {
    const QByteArray hash = QCryptographicHash::hash(identity.toUtf8(), QCryptographicHash::Sha256).toHex().first(8);
    return truncatedName(name, maxNameBytes - hash.size() - 1) + u'_' + QString::fromLatin1(hash);
}

QString internalName(const QString &purpose, const QString &identity) {
    return hashedName(internalPrefix + purpose, identity);
}

bool isInternalName(const QString &name) {
    return name.startsWith(internalPrefix);
}

} // namespace mortise

#include "core/sqlite/stored_text.h"

#include <algorithm>
#include <bit>

namespace mortise::sqlite {
namespace {

// The byte b is U+10FE00 + b, which is this pair of UTF-16 units.
constexpr char16_t strayHighUnit = 0xDBFF;
constexpr char16_t strayLowBase = 0xDE00;

/// The byte that the character at a position stands for, or 0.
uchar strayByteAt(QStringView text, qsizetype at) {
    if (text[at].unicode() != strayHighUnit || at + 1 == text.size())
        return 0;
    const int byte = text[at + 1].unicode() - strayLowBase;
    return byte >= 0x80 && byte <= 0xFF ? uchar(byte) : 0;
}

/// Qt drops a byte order mark at the start, which to SQLite is a character like any other.
QString fromValidUtf8(QByteArrayView bytes) {
    return bytes.startsWith("\xEF\xBB\xBF") ? QChar(QChar::ByteOrderMark) + QString::fromUtf8(bytes)
                                            : QString::fromUtf8(bytes);
}

} // namespace

QString fromStoredText(QByteArrayView bytes) {
    // A real character of the borrowed range goes byte by byte too, so that it also comes back as it was.
    const auto isPlain = [](QByteArrayView part) {
        return part.isValidUtf8() && !part.contains("\xF4\x8F\xBA") && !part.contains("\xF4\x8F\xBB");
    };
    if (isPlain(bytes))
        return fromValidUtf8(bytes);
    QString text;
    while (!bytes.isEmpty()) {
        const auto lead = uchar(bytes.front());
        const qsizetype length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC0 ? 2 : 1;
        const QByteArrayView character = bytes.first(std::min(length, bytes.size()));
        const bool isSound = isPlain(character);
        if (isSound)
            text += fromValidUtf8(character);
        else
            text.append(QChar(strayHighUnit)).append(QChar(strayLowBase + lead));
        bytes = bytes.sliced(isSound ? character.size() : 1);
    }
    return text;
}

QByteArray toStoredText(const QString &text) {
    const QStringView view(text);
    QByteArray bytes;
    qsizetype copied = 0;
    for (qsizetype at = 0; (at = view.indexOf(QChar(strayHighUnit), at)) >= 0; ++at) {
        if (const uchar byte = strayByteAt(view, at)) {
            bytes += view.sliced(copied, at - copied).toUtf8() + char(byte);
            copied = at + 2;
        }
    }
    return bytes + view.sliced(copied).toUtf8();
}

bool hasStrayBytes(const QString &text) {
    return text.contains(QChar(strayHighUnit)) && toStoredText(text) != text.toUtf8();
}

// SQLite's own reading: a continuation byte that stands alone is that character, and a lead byte takes all that follow.
QString withStrayBytesBlurred(const QString &text) {
    if (!text.contains(QChar(strayHighUnit)))
        return text;
    QString blurred;
    for (qsizetype at = 0; at < text.size();) {
        const uchar lead = strayByteAt(text, at);
        if (lead == 0) {
            blurred += text[at++];
            continue;
        }
        char32_t code = lead < 0xC0 ? lead : lead & (0x7FU >> std::countl_one(lead));
        for (at += 2; lead >= 0xC0 && at < text.size() && (strayByteAt(text, at) & 0xC0) == 0x80; at += 2)
            code = (code << 6) + (strayByteAt(text, at) & 0x3F);
        const bool isCharacter = code >= 0x80 && code < 0xFFFE && !QChar::isSurrogate(code);
        blurred += isCharacter ? QChar(char16_t(code)) : QChar(QChar::ReplacementCharacter);
    }
    return blurred;
}

} // namespace mortise::sqlite

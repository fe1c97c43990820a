#pragma once

#include <QString>

namespace mortise {

/// How a file was saved, so that saving it again changes only what was edited.
struct TextFormat {
    enum class Encoding { Utf8, Utf16LE, Utf16BE, Utf32LE, Utf32BE };
    enum class LineEnd { Lf, CrLf, Cr };
    Encoding encoding = Encoding::Utf8;
    bool byteOrderMark = false;
    LineEnd lineEnd = LineEnd::Lf; ///< the most frequent one
    bool operator==(const TextFormat &) const = default;
};

struct TextFile {
    QString text; ///< with LF line ends and no byte-order mark
    TextFormat format;
};

/// `name` is for messages. Throws Error when the encoding cannot be told.
TextFile decodeText(const QByteArray &bytes, const QString &name);
/// Throws Error when the file is missing, unreadable, larger than `maxBytes` or of an unknown encoding.
TextFile readTextFile(const QString &path, qint64 maxBytes = qint64(16) * 1024 * 1024);
/// Replaces the file atomically. Throws Error, and then leaves the old file whole.
void writeTextFile(const QString &path, const QString &text, const TextFormat &format = {});

} // namespace mortise

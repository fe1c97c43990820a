#include "core/base/text_file.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QStringConverter>

#include <array>

namespace mortise {
namespace {

using Encoding = TextFormat::Encoding;

struct EncodingForm {
    Encoding encoding;
    QStringConverter::Encoding converter;
    QByteArrayView mark;
    qsizetype unitBytes;
};

// UTF-32LE comes before UTF-16LE, whose mark begins its own.
const std::array<EncodingForm, 5> encodingForms{{
    {Encoding::Utf8, QStringConverter::Utf8, QByteArrayView("\xEF\xBB\xBF", 3), 1},
    {Encoding::Utf32LE, QStringConverter::Utf32LE, QByteArrayView("\xFF\xFE\0\0", 4), 4},
    {Encoding::Utf32BE, QStringConverter::Utf32BE, QByteArrayView("\0\0\xFE\xFF", 4), 4},
    {Encoding::Utf16LE, QStringConverter::Utf16LE, QByteArrayView("\xFF\xFE", 2), 2},
    {Encoding::Utf16BE, QStringConverter::Utf16BE, QByteArrayView("\xFE\xFF", 2), 2},
}};

const EncodingForm &formOf(Encoding encoding) {
    return *std::ranges::find(encodingForms, encoding, &EncodingForm::encoding);
}

/// Source text is largely ASCII, so the places of its zero bytes give a wide encoding away.
Encoding unmarkedEncoding(const QByteArray &bytes) {
    const QByteArrayView sample = QByteArrayView(bytes).first(std::min<qsizetype>(bytes.size(), 4096));
    std::array<qsizetype, 4> zeros{};
    for (qsizetype i = 0; i < sample.size(); ++i)
        zeros[size_t(i % 4)] += sample[i] == 0 ? 1 : 0;
    const qsizetype words = sample.size() / 4;
    if (words > 0 && zeros[3] >= words && zeros[2] * 2 > words)
        return Encoding::Utf32LE;
    if (words > 0 && zeros[0] >= words && zeros[1] * 2 > words)
        return Encoding::Utf32BE;
    const qsizetype even = zeros[0] + zeros[2];
    const qsizetype odd = zeros[1] + zeros[3];
    if (odd * 8 > sample.size() && odd > even * 4)
        return Encoding::Utf16LE;
    if (even * 8 > sample.size() && even > odd * 4)
        return Encoding::Utf16BE;
    return Encoding::Utf8;
}

Error undecodable(const QByteArray &bytes, const QString &decoded, Encoding encoding, const QString &name) {
    const QString hint = Tr::tr("Open it in an editor that shows it correctly, and save it as UTF-8.");
    if (encoding != Encoding::Utf8) {
        const QString encodingName = QString::fromLatin1(QStringConverter::nameForEncoding(formOf(encoding).converter));
        return Error(Tr::tr("%1 begins in the encoding %2, but is damaged or cut short.").arg(name, encodingName),
                     hint);
    }
    const QByteArray again = decoded.toUtf8();
    const qsizetype at = std::min<qsizetype>(std::ranges::mismatch(bytes, again).in1 - bytes.begin(), bytes.size() - 1);
    return Error(
        Tr::tr("The encoding of %1 cannot be told: the byte 0x%2 on line %3 is not valid UTF-8. The file may be "
               "in a legacy code page such as Windows-1252.")
            .arg(name, QString::fromLatin1(bytes.sliced(at, 1).toHex().toUpper()),
                 QString::number(bytes.first(at).count('\n') + 1)),
        hint);
}

TextFormat::LineEnd unifyLineEnds(QString &text) {
    if (!text.contains(u'\r'))
        return TextFormat::LineEnd::Lf;
    const qsizetype crLf = text.count(u"\r\n"_s);
    const qsizetype cr = text.count(u'\r') - crLf;
    const qsizetype lf = text.count(u'\n') - crLf;
    text.replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n');
    if (crLf >= lf && crLf >= cr)
        return TextFormat::LineEnd::CrLf;
    return cr > lf ? TextFormat::LineEnd::Cr : TextFormat::LineEnd::Lf;
}

} // namespace

TextFile decodeText(const QByteArray &bytes, const QString &name) {
    TextFile file;
    const auto marked =
        std::ranges::find_if(encodingForms, [&](const EncodingForm &form) { return bytes.startsWith(form.mark); });
    file.format.byteOrderMark = marked != encodingForms.end();
    const EncodingForm &form = file.format.byteOrderMark ? *marked : formOf(unmarkedEncoding(bytes));
    file.format.encoding = form.encoding;

    const QByteArray body = file.format.byteOrderMark ? bytes.sliced(form.mark.size()) : bytes;
    QStringDecoder decoder(form.converter, QStringConverter::Flag::Stateless);
    file.text = decoder.decode(body);
    if (file.text.contains(QChar::Null)) {
        throw Error(Tr::tr("%1 holds zero bytes, so it is not text in any encoding that can be told.").arg(name),
                    Tr::tr("Check that this is the right file, and save it as UTF-8."));
    }
    if (decoder.hasError() || body.size() % form.unitBytes != 0 || !file.text.isValidUtf16())
        throw undecodable(body, file.text, form.encoding, name);
    file.format.lineEnd = unifyLineEnds(file.text);
    return file;
}

TextFile readTextFile(const QString &path, qint64 maxBytes) {
    const QString name = QDir::toNativeSeparators(path);
    const QFileInfo info(path);
    if (!info.exists())
        throw Error(Tr::tr("The file %1 does not exist.").arg(name), Tr::tr("Check the path."));
    if (info.isDir())
        throw Error(Tr::tr("%1 is a folder, not a file.").arg(name), Tr::tr("Name a file in it."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(Tr::tr("Cannot read %1: %2.").arg(name, file.errorString()), Tr::tr("Check its permissions."));

    // A pipe or a device has no size, so the limit also holds while reading.
    constexpr qint64 blockBytes = qint64(1) << 20;
    QByteArray bytes;
    while (info.size() <= maxBytes && bytes.size() <= maxBytes) {
        const QByteArray block = file.read(blockBytes);
        if (file.error() != QFile::NoError)
            throw Error(Tr::tr("Cannot read %1: %2.").arg(name, file.errorString()));
        if (block.isEmpty())
            return decodeText(bytes, name);
        bytes += block;
    }
    throw Error(Tr::tr("%1 is larger than the limit of %2.")
                    .arg(name, QLocale().formattedDataSize(maxBytes, 0, QLocale::DataSizeTraditionalFormat)),
                Tr::tr("Check that this is the right file, or split it."));
}

void writeTextFile(const QString &path, const QString &text, const TextFormat &format) {
    QString content = text;
    if (format.lineEnd != TextFormat::LineEnd::Lf)
        content.replace(u'\n', format.lineEnd == TextFormat::LineEnd::CrLf ? u"\r\n"_s : u"\r"_s);
    const EncodingForm &form = formOf(format.encoding);
    QStringEncoder encoder(form.converter, QStringConverter::Flag::Stateless);
    QByteArray bytes = encoder.encode(content);
    if (format.byteOrderMark)
        bytes.prepend(form.mark);

    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit()) {
        throw Error(Tr::tr("Cannot write %1: %2.").arg(QDir::toNativeSeparators(path), file.errorString()),
                    Tr::tr("Check that its folder exists, that you may write there, and that the disk has room."));
    }
}

} // namespace mortise

#include "app/cli/text.h"

#include "core/base/spelling.h"
#include "core/base/tr.h"

#include <QDir>
#include <QLocale>

#include <algorithm>
#include <cwchar>

namespace mortise::cli {
namespace {

int columnsOf(char32_t character) {
    const int columns = ::wcwidth(wchar_t(character));
    return columns < 0 ? 1 : columns;
}

} // namespace

QString printable(const QString &text) {
    QString result;
    result.reserve(text.size());
    for (const QChar character : text) {
        if (character.category() == QChar::Other_Control && character != u'\n' && character != u'\t')
            result += u"\\x%1"_s.arg(uint(character.unicode()), 2, 16, QChar(u'0'));
        else
            result += character;
    }
    return result;
}

QString oneLine(const QString &text) {
    return printable(text).replace(u'\n', u"\\n"_s).replace(u'\t', u"\\t"_s);
}

int displayWidth(const QString &text) {
    int width = 0;
    bool inColour = false;
    for (const char32_t character : text.toStdU32String()) {
        if (inColour || character == U'\x1b')
            inColour = character != U'm';
        else
            width += columnsOf(character);
    }
    return width;
}

QString padded(const QString &text, int width) {
    return text + QString(std::max(0, width - displayWidth(text)), u' ');
}

QString elided(const QString &text, int width) {
    if (displayWidth(text) <= width)
        return text;
    const QString dots = u"..."_s;
    std::u32string kept;
    int used = displayWidth(dots);
    for (const char32_t character : text.toStdU32String()) {
        used += columnsOf(character);
        if (used > width)
            break;
        kept += character;
    }
    return QString::fromStdU32String(kept) + dots;
}

QString indented(const QString &text, int spaces) {
    QStringList lines = text.split(u'\n');
    for (QString &line : lines) {
        if (!line.isEmpty())
            line.prepend(QString(spaces, u' '));
    }
    return lines.join(u'\n');
}

QString wrapped(const QString &text, int width) {
    QStringList lines;
    for (const QString &paragraph : text.split(u'\n')) {
        if (paragraph.startsWith(u' ')) {
            lines << paragraph;
            continue;
        }
        QString line;
        for (const QString &word : paragraph.split(u' ')) {
            if (!line.isEmpty() && displayWidth(line) + 1 + displayWidth(word) > width)
                lines << std::exchange(line, {});
            line += line.isEmpty() ? word : QString(u' ' + word);
        }
        lines << line;
    }
    return lines.join(u'\n');
}

QStringList aligned(const QList<QStringList> &rows) {
    QList<int> widths;
    for (const QStringList &row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], displayWidth(row[i]));
    }
    QStringList lines;
    for (const QStringList &row : rows) {
        QString line;
        for (qsizetype i = 0; i < row.size(); ++i)
            line += padded(row[i], widths[i] + 2);
        while (line.endsWith(u' '))
            line.chop(1);
        lines << line;
    }
    return lines;
}

QString durationText(std::chrono::milliseconds duration) {
    const qint64 milliseconds = duration.count();
    const qint64 seconds = milliseconds / 1000;
    if (seconds == 0)
        return Tr::tr("%1 ms").arg(milliseconds);
    if (seconds < 60)
        return Tr::tr("%1 s").arg(QLocale().toString(double(milliseconds) / 1000, 'f', 1));
    if (seconds < 3600)
        return Tr::tr("%1 min %2 s").arg(seconds / 60).arg(seconds % 60);
    return Tr::tr("%1 h %2 min").arg(seconds / 3600).arg(seconds / 60 % 60);
}

QString sizeText(qint64 bytes) {
    return QLocale().formattedDataSize(bytes, 1, QLocale::DataSizeTraditionalFormat);
}

QString numberText(qint64 number) {
    return counted(number, u"%1"_s, u"%1"_s);
}

QString shownPath(const QString &path) {
    const QString relative = QDir::current().relativeFilePath(path);
    return relative == u".." || relative.startsWith(u"../") ? QDir::cleanPath(path) : relative;
}

QString nearestWord(const QString &word, const QStringList &known) {
    QString nearest;
    qsizetype least = std::min<qsizetype>(3, word.size());
    for (const QString &candidate : known) {
        if (const qsizetype distance = slipsBetween(word, candidate); distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

} // namespace mortise::cli

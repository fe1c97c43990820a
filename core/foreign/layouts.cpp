#include "core/foreign/layouts.h"

#include "core/base/text_file.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise::foreign {
namespace {

constexpr qint64 largestFile = qint64(256) * 1024 * 1024;

} // namespace

QString textOf(const QDir &folder, const QString &file) {
    return readTextFile(folder.filePath(file), largestFile).text;
}

QByteArray bytesOf(const QDir &folder, const QString &file) {
    QFile source(folder.filePath(file));
    const bool isReadable = QFileInfo(source).isFile() && source.size() <= largestFile;
    return isReadable && source.open(QIODevice::ReadOnly) ? source.readAll() : QByteArray();
}

std::optional<QString> settingIn(const QDir &folder, const QString &file, const QString &key) {
    if (!folder.exists(file))
        return std::nullopt;
    const QRegularExpression line(uR"re(^\h*%1\h*=\h*(?|"([^"\n]*)"|'([^'\n]*)'|([^#\n]*)))re"_s.arg(key),
                                  QRegularExpression::MultilineOption);
    const QRegularExpressionMatch match = line.match(textOf(folder, file));
    return match.hasMatch() ? std::optional(match.captured(1).trimmed()) : std::nullopt;
}

void noteUnusedFiles(ForeignFolder &folder, const QStringList &files) {
    QSet<QString> used;
    for (const ForeignMigration &migration : std::as_const(folder.migrations))
        used << migration.file << migration.downFile;
    for (const QString &file : files) {
        if (file.endsWith(u".sql", Qt::CaseInsensitive) && !used.contains(file))
            folder.leftOut
                << Tr::tr("%1 is left out: it is no migration that %2 would run.").arg(file, toolName(folder.tool));
    }
}

QString plainVersion(const QString &version) {
    static const QRegularExpression leadingZeros(uR"(\b0+(?=\d))"_s);
    static const QRegularExpression zeroParts(uR"((\.0)+\z)"_s);
    return QString(version).replace(u'_', u'.').remove(leadingZeros).remove(zeroParts);
}

bool isEarlierVersion(const QString &first, const QString &second) {
    // A part may have more digits than a number can hold.
    return std::ranges::lexicographical_compare(
        first.split(u'.'), second.split(u'.'), {}, [](const QString &part) { return std::pair(part.size(), part); },
        [](const QString &part) { return std::pair(part.size(), part); });
}

void sortByVersion(QList<ForeignMigration> &migrations) {
    std::ranges::stable_sort(migrations, isEarlierVersion, &ForeignMigration::version);
}

} // namespace mortise::foreign

#include "core/history/directive_data.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace mortise {

QString dataLines(const QString &checksum, const QString &json) {
    const QString start = u"%1 %2 "_s.arg(dataMark, checksum);
    const qsizetype room = longestDirective - start.size() - 1;
    QString lines;
    for (QStringView rest = json; !rest.isEmpty();) {
        // Measured in bytes, so that the line is short however it is counted.
        QStringView part = rest.left(room);
        while (part.toUtf8().size() > room || part.back().isHighSurrogate())
            part.chop(1);
        rest = rest.sliced(part.size());
        lines += start + part.toString() + (rest.isEmpty() ? u"\n"_s : u"\\\n"_s);
    }
    return lines;
}

QHash<QString, QString> dataIn(const QString &text) {
    static const QRegularExpression line(uR"(^%1 ([0-9a-f]{8}) (.*?)(\\?)[ \t]*$)"_s.arg(dataMark),
                                         QRegularExpression::MultilineOption);
    QHash<QString, QString> whole;
    QHash<QString, QString> begun;
    for (const QRegularExpressionMatch &match : line.globalMatch(text)) {
        const QString checksum = match.captured(1);
        begun[checksum] += match.captured(2);
        if (match.capturedLength(3) == 0)
            whole.insert(checksum, begun.take(checksum));
    }
    return whole;
}

} // namespace mortise

#include "app/cli/changed_lines.h"

#include "app/cli/text.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <vector>

namespace mortise::cli {
namespace {

/// The comparison is quadratic, so longer stretches count as replaced whole.
constexpr qsizetype mostLinesCompared = 1000;
constexpr qsizetype mostLinesShownOfEachSide = 6;
constexpr qsizetype fewestLinesHidden = 3;

void trimCommonLines(QStringList &before, QStringList &after) {
    while (!before.isEmpty() && !after.isEmpty() && before.first() == after.first()) {
        before.removeFirst();
        after.removeFirst();
    }
    while (!before.isEmpty() && !after.isEmpty() && before.last() == after.last()) {
        before.removeLast();
        after.removeLast();
    }
}

/// Each line with whether it is added, in the order of the texts.
QList<std::pair<bool, QString>> editsBetween(const QStringList &before, const QStringList &after) {
    const qsizetype rows = std::min(before.size(), mostLinesCompared);
    const qsizetype columns = std::min(after.size(), mostLinesCompared);
    // common[i][j] counts the lines that the texts can share from i and from j.
    std::vector common(rows + 1, std::vector<int>(columns + 1));
    for (qsizetype i = rows - 1; i >= 0; --i) {
        for (qsizetype j = columns - 1; j >= 0; --j)
            common[i][j] =
                before[i] == after[j] ? common[i + 1][j + 1] + 1 : std::max(common[i + 1][j], common[i][j + 1]);
    }
    QList<std::pair<bool, QString>> edits;
    for (qsizetype i = 0, j = 0; i < before.size() || j < after.size();) {
        const bool isCompared = i < rows && j < columns;
        if (isCompared && before[i] == after[j]) {
            ++i;
            ++j;
        } else if (isCompared ? common[i + 1][j] >= common[i][j + 1] : i < before.size()) {
            edits.emplace_back(false, before[i++]);
        } else {
            edits.emplace_back(true, after[j++]);
        }
    }
    return edits;
}

} // namespace

QStringList changedLines(const QString &before, const QString &after, const Palette &paint) {
    QStringList oldLines = before.split(u'\n');
    QStringList newLines = after.split(u'\n');
    trimCommonLines(oldLines, newLines);
    const QList<std::pair<bool, QString>> edits = editsBetween(oldLines, newLines);
    QStringList lines;
    const qsizetype additions = std::ranges::count(edits, true, &std::pair<bool, QString>::first);
    const auto beyondLimit = [](qsizetype count) { return std::max<qsizetype>(0, count - mostLinesShownOfEachSide); };
    const qsizetype hidden = beyondLimit(additions) + beyondLimit(edits.size() - additions);
    const bool isCut = hidden >= fewestLinesHidden;
    qsizetype added = 0;
    qsizetype removed = 0;
    for (const auto &[isAdded, line] : edits) {
        if (++(isAdded ? added : removed) <= mostLinesShownOfEachSide || !isCut)
            lines << paint(isAdded ? Tone::Good : Tone::Bad, (isAdded ? u"+ "_s : u"- "_s) + printable(line));
    }
    if (isCut)
        lines << paint(Tone::Faint, Tr::tr("and %1 more lines").arg(numberText(hidden)));
    return lines;
}

QString clauseByClause(const QString &sql) {
    static const QRegularExpression token(uR"re('[^']*'|"[^"]*"|--[^\n]*|\s+|\w+|.)re"_s,
                                          QRegularExpression::UseUnicodePropertiesOption);
    static const QStringList openers =
        u"select from join where group having window order limit union intersect except"_s.split(u' ');
    QStringList lines{QString()};
    int depth = 0;
    for (const QRegularExpressionMatch &match : token.globalMatch(sql)) {
        const QString text = match.captured();
        const QString word = text.front() == u'\'' || text.front() == u'"' ? text : text.toLower();
        depth += (word == u"(") - (word == u")");
        if (word.front().isSpace() || word.startsWith(u"--"))
            lines.last() += lines.last().endsWith(u' ') ? QString() : u" "_s;
        else if (depth == 0 && (word == u"," || word == u"select"))
            lines << (word == u"," ? QStringList() : QStringList{word}) << QString();
        else if (openers.contains(word))
            lines << word;
        else
            lines.last() += word;
    }
    for (QString &line : lines)
        line = line.trimmed();
    return lines.join(u'\n');
}

} // namespace mortise::cli

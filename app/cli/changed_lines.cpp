#include "app/cli/changed_lines.h"

#include "app/cli/text.h"
#include "core/base/tr.h"

#include <algorithm>
#include <vector>

namespace mortise::cli {
namespace {

/// The comparison is quadratic, so longer stretches count as replaced whole.
constexpr qsizetype mostLinesCompared = 1000;
constexpr qsizetype mostLinesShownOfEachSide = 6;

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
    qsizetype added = 0;
    qsizetype removed = 0;
    for (const auto &[isAdded, line] : edits) {
        if (++(isAdded ? added : removed) <= mostLinesShownOfEachSide)
            lines << paint(isAdded ? Tone::Good : Tone::Bad, (isAdded ? u"+ "_s : u"- "_s) + printable(line));
    }
    if (const qsizetype hidden = edits.size() - lines.size(); hidden > 0)
        lines << paint(Tone::Faint, counted(hidden, Tr::tr("and %1 more line"), Tr::tr("and %1 more lines")));
    return lines;
}

} // namespace mortise::cli

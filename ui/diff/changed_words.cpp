#include "ui/diff/changed_words.h"

#include <vector>

namespace mortise::ui {
namespace {

// The comparison is quadratic.
constexpr qsizetype maxComparedWords = 500;
constexpr qsizetype maxComparedLines = 1500;

QList<TextSpan> wordsOf(const QString &text) {
    const auto isWordPart = [&](qsizetype at) { return text[at].isLetterOrNumber() || text[at] == u'_'; };
    QList<TextSpan> words;
    for (int begin = 0, end = 0; begin < text.size() && words.size() < maxComparedWords; begin = end) {
        end = begin + 1;
        while (end < text.size() && ((isWordPart(begin) && isWordPart(end)) || text[end].isLowSurrogate()))
            ++end;
        if (!text[begin].isSpace())
            words.append({begin, end});
    }
    return words;
}

void markWord(QList<TextSpan> &marks, const QList<TextSpan> &words, qsizetype position) {
    if (!marks.isEmpty() && marks.last().end == words[position - 1].end)
        marks.last().end = words[position].end;
    else
        marks << words[position];
}

/// Pairs the items of a longest common subsequence. Each of the others stands alone, and differs.
QList<AlignedLine> matched(const QList<QStringView> &left, const QList<QStringView> &right) {
    const qsizetype head = std::ranges::mismatch(left, right).in1 - left.begin();
    const qsizetype rest = std::min(left.size(), right.size()) - head;
    const qsizetype tail = std::mismatch(left.rbegin(), left.rbegin() + rest, right.rbegin()).first - left.rbegin();
    const qsizetype rows = std::min(left.size() - head - tail, maxComparedLines);
    const qsizetype columns = std::min(right.size() - head - tail, maxComparedLines);
    // common[i][j] is the length of the longest common subsequence from head + i and from head + j.
    std::vector common(rows + 1, std::vector<int>(columns + 1));
    for (qsizetype i = rows - 1; i >= 0; --i) {
        for (qsizetype j = columns - 1; j >= 0; --j)
            common[i][j] = left[head + i] == right[head + j] ? common[i + 1][j + 1] + 1
                                                             : std::max(common[i + 1][j], common[i][j + 1]);
    }
    const auto commonFrom = [&](qsizetype i, qsizetype j) {
        return common[std::min(i - head, rows)][std::min(j - head, columns)];
    };
    QList<AlignedLine> items;
    for (qsizetype i = 0, j = 0; i < left.size() || j < right.size();) {
        const bool leftIsDone = i >= left.size() - tail;
        const bool rightIsDone = j >= right.size() - tail;
        if (leftIsDone == rightIsDone && left[i] == right[j])
            items.append({i++, j++});
        else if (rightIsDone || (!leftIsDone && commonFrom(i + 1, j) >= commonFrom(i, j + 1)))
            items.append({i++, -1, true});
        else
            items.append({-1, j++, true});
    }
    return items;
}

} // namespace

std::pair<QList<TextSpan>, QList<TextSpan>> changedWords(const QString &before, const QString &after) {
    const auto textsOf = [](const QList<TextSpan> &words, const QString &text) {
        QList<QStringView> texts;
        for (const TextSpan &word : words)
            texts << word.in(text);
        return texts;
    };
    const QList<TextSpan> left = wordsOf(before);
    const QList<TextSpan> right = wordsOf(after);
    QList<TextSpan> removed;
    QList<TextSpan> added;
    for (const AlignedLine &word : matched(textsOf(left, before), textsOf(right, after))) {
        if (word.after < 0)
            markWord(removed, left, word.before);
        else if (word.before < 0)
            markWord(added, right, word.after);
    }
    return {removed, added};
}

QList<AlignedLine> alignedLines(const QStringList &before, const QStringList &after) {
    const auto trimmed = [](const QStringList &lines) {
        QList<QStringView> texts;
        for (const QString &line : lines)
            texts << QStringView(line).trimmed();
        return texts;
    };
    QList<AlignedLine> lines;
    qsizetype unpaired = 0; // the first removed line of this run that nothing stands beside
    for (const AlignedLine &line : matched(trimmed(before), trimmed(after))) {
        if (line.before < 0 && unpaired < lines.size()) {
            lines[unpaired++].after = line.after;
            continue;
        }
        lines << line;
        if (line.after >= 0)
            unpaired = lines.size();
    }
    if (std::ranges::none_of(lines, &AlignedLine::differs)) {
        for (AlignedLine &line : lines)
            line.differs = before[line.before] != after[line.after];
    }
    return lines;
}

} // namespace mortise::ui

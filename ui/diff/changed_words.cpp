#include "ui/diff/changed_words.h"

#include <vector>

namespace mortise::ui {
namespace {

/// No row has room for more, and the comparison is quadratic.
constexpr qsizetype maxComparedWords = 200;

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

} // namespace

std::pair<QList<TextSpan>, QList<TextSpan>> changedWords(const QString &before, const QString &after) {
    const QList<TextSpan> left = wordsOf(before);
    const QList<TextSpan> right = wordsOf(after);
    const auto same = [&](qsizetype i, qsizetype j) { return left[i].in(before) == right[j].in(after); };
    // common[i][j] is the length of the longest common subsequence of the words from i and from j.
    std::vector common(left.size() + 1, std::vector<int>(right.size() + 1));
    for (qsizetype i = left.size() - 1; i >= 0; --i) {
        for (qsizetype j = right.size() - 1; j >= 0; --j)
            common[i][j] = same(i, j) ? common[i + 1][j + 1] + 1 : std::max(common[i + 1][j], common[i][j + 1]);
    }
    QList<TextSpan> removed;
    QList<TextSpan> added;
    for (qsizetype i = 0, j = 0; i < left.size() || j < right.size();) {
        if (i < left.size() && j < right.size() && same(i, j)) {
            ++i;
            ++j;
        } else if (j == right.size() || (i < left.size() && common[i + 1][j] >= common[i][j + 1])) {
            markWord(removed, left, i++);
        } else {
            markWord(added, right, j++);
        }
    }
    return {removed, added};
}

} // namespace mortise::ui

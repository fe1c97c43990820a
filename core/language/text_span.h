#pragma once

#include <QStringView>

namespace mortise {

/// A stretch of a text, in UTF-16 offsets.
struct TextSpan {
    int begin = 0;
    int end = 0;

    bool isEmpty() const { return end <= begin; }
    /// True at either end too, as suits a text cursor.
    bool touches(int offset) const { return begin <= offset && offset <= end; }
    QStringView in(QStringView text) const { return isEmpty() ? QStringView() : text.sliced(begin, end - begin); }
    TextSpan trimmed(QStringView text) const {
        TextSpan span = *this;
        while (!span.isEmpty() && text[span.begin].isSpace())
            ++span.begin;
        while (!span.isEmpty() && text[span.end - 1].isSpace())
            --span.end;
        return span;
    }
    bool operator==(const TextSpan &) const = default;
};

} // namespace mortise

#pragma once

#include "core/language/text_span.h"

#include <QString>

namespace mortise::edit {

inline int lineBeginAt(QStringView text, int offset) {
    return int(text.first(offset).lastIndexOf(u'\n')) + 1;
}

/// Before the line break.
inline int lineEndAt(QStringView text, int offset) {
    const qsizetype found = text.indexOf(u'\n', offset);
    return int(found < 0 ? text.size() : found);
}

inline bool isBlank(QStringView text, TextSpan span) {
    return span.trimmed(text).isEmpty();
}

inline bool beginsLine(QStringView text, int offset) {
    return isBlank(text, {lineBeginAt(text, offset), offset});
}

inline bool endsLine(QStringView text, int offset) {
    return isBlank(text, {offset, lineEndAt(text, offset)});
}

inline bool isOneLine(QStringView text, TextSpan span) {
    return !span.in(text).contains(u'\n');
}

inline QString indentAt(QStringView text, int offset) {
    const TextSpan line{lineBeginAt(text, offset), lineEndAt(text, offset)};
    return TextSpan{line.begin, line.trimmed(text).begin}.in(text).toString();
}

inline bool holds(TextSpan outer, TextSpan inner) {
    return outer.begin <= inner.begin && inner.end <= outer.end;
}

} // namespace mortise::edit

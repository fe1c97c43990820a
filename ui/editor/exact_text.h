#pragma once

#include <QString>

// QTextDocument holds a line end as U+2029, so a real U+2029 needs a stand-in there. Offsets stay the same.

namespace mortise::ui {

inline constexpr QChar paragraphStandIn(0xFDD2); // a noncharacter, reserved for such internal use

inline QString toDocumentText(QString text) {
    return text.replace(QChar::ParagraphSeparator, paragraphStandIn);
}

/// Takes what QTextDocument::toRawText or QTextCursor::selectedText gives.
inline QString fromDocumentText(QString raw) {
    return raw.replace(QChar::ParagraphSeparator, u'\n').replace(paragraphStandIn, QChar::ParagraphSeparator);
}

} // namespace mortise::ui

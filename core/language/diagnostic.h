#pragma once

#include "core/model/schema.h"

namespace mortise {

struct TextEdit {
    int begin = 0; ///< UTF-16 offsets in the text before any edit of the same list
    int end = 0;
    QString text;
};

struct QuickFix {
    QString title;
    QList<TextEdit> edits;
};

struct Diagnostic {
    enum class Severity { Error, Warning };
    Severity severity = Severity::Error;
    QString message;
    SourceRange range;
    QList<QuickFix> fixes;

    /// "file:line:column: message", with "warning: " before a warning's message.
    QString toString() const;
};

} // namespace mortise

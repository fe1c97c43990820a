#pragma once

#include "core/language/edit/completion.h"
#include "core/language/edit/outline.h"
#include "core/language/reader.h"

// What an editor can offer at a place in the text, without reading the whole file again.

namespace mortise {
class Dialect;
}

namespace mortise::edit {

struct Caret {
    QString line;
    int column = 0;        ///< the caret's offset in `line`
    int lineOffset = 0;    ///< the line's offset in the text
    int commentBegin = -1; ///< where in `line` the comment around the caret starts; -1 in code
};

/// Annotations and their options, fields, columns, models and types, unfiltered. `known` is the latest result that
/// had a schema, if any had.
Completions completionsAt(const Caret &caret, const Outline &outline, const ReadResult *known);

struct Explanation {
    QString title;
    QString text;
    QString sql;
    bool isEmpty() const { return title.isEmpty(); }
};

/// The annotation under the caret, or the column or table that the name there declares or refers to, with its SQL.
Explanation explanationAt(const Caret &caret, const Outline &outline, const ReadResult *known, const Dialect &dialect);

/// The identifier that touches `offset`.
TextSpan wordAt(QStringView text, int offset);

} // namespace mortise::edit

#pragma once

#include <QList>
#include <QString>

namespace mortise {

struct Completion {
    enum class Kind { Annotation, Field, Model, Type, Word };
    Kind kind = Kind::Word;
    QString label;
    QString detail;
    QString insertion;  ///< empty for the label itself
    int cursorBack = 0; ///< how far before the insertion's end the cursor rests
};

/// What may replace the text from `begin` up to the cursor.
struct Completions {
    int begin = 0;
    QList<Completion> items;
    bool eager = false; ///< worth offering before a letter is typed
};

} // namespace mortise

#pragma once

#include "core/language/reading/context.h"

namespace mortise::reading {

/// The string that an expression gives, and where in the file each part of it is written.
struct ConstantText {
    /// From `offset` on, the text follows `source` character by character, as far as that goes.
    struct Piece {
        int offset = 0;
        TextSpan source;
    };
    QString text;
    QList<Piece> pieces;

    void append(const QString &more, TextSpan source);
    int sourceOffsetOf(int offset) const;
};

/// Works out strings, templates, sums of them and the constants that they name. It reports whatever else it meets.
std::optional<ConstantText> constantTextOf(Context &context, const SourceFile &file, SyntaxNode expression);

} // namespace mortise::reading

#pragma once

#include "core/language/reading/comments.h"

// Where the annotations stand that belong to no model.

namespace mortise::reading {

/// Those that begin a comment's line, or follow one that does. It warns of what only looks like one.
QList<FoundAnnotation> fileAnnotationsOf(Context &context, const SourceFile &file);
/// The declarators of the top-level statement that an annotation stands above, in or after; none if it has none.
QList<SyntaxNode> constantsMarkedBy(const FoundAnnotation &found);

} // namespace mortise::reading

#pragma once

#include "core/language/reading/constant_text.h"

namespace mortise::reading {

/// A block, with what leads from an offset in its SQL to the file, where escapes make the two differ.
struct WrittenBlock {
    SqlBlock block;
    const SourceFile *file = nullptr; ///< null for an included file, which is its SQL
    ConstantText source;
};

/// Has each engine read the blocks that are for it, and adds the objects of those that could.
void readObjects(const QList<WrittenBlock> &blocks, const QList<const SqlSyntax *> &syntaxes, Schema &schema,
                 Reporter &report);

} // namespace mortise::reading

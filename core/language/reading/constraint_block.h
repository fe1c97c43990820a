#pragma once

#include "core/language/reading/source_file.h"

namespace mortise::reading {

/// A comment line that begins with `@atomo`, and the run of comments under it.
struct ConstraintBlock {
    /// `key: value`
    struct Line {
        TextSpan span; ///< with any remark
        TextSpan key;
        TextSpan value;
        /// Of `default: field = sql`.
        std::pair<TextSpan, TextSpan> sides(QStringView text) const;
    };
    TextSpan header;
    TextSpan keyword; ///< `constraints`, unless it is misspelt
    TextSpan model;
    QList<Line> lines;
};

QList<ConstraintBlock> findConstraintBlocks(const SourceFile &file);

} // namespace mortise::reading

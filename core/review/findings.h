#pragma once

#include "core/review/sql_review.h"

namespace mortise {

/// What to look at in the steps of one file, in their order. `position` is the file's.
QList<Finding> findingsIn(const ReviewedFile &file, qsizetype position);

} // namespace mortise

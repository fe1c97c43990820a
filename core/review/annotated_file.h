#pragma once

#include "core/review/sql_review.h"

namespace mortise {

/// One file of a review as it was written, with comments added: the verdict at its top, and above each statement its
/// locks, hazards, findings, tick and note. It runs just as the original does.
QString annotatedFile(const SqlReview &review, qsizetype file, const Review &ticks);

} // namespace mortise

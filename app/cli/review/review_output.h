#pragma once

#include "app/cli/console.h"
#include "core/review/sql_review.h"

namespace mortise::cli {

/// Each file's steps, then the findings, and the verdict last, where a terminal leaves it in sight.
QString reviewText(const SqlReview &review, const Palette &paint);
QString reviewJson(const SqlReview &review);
/// The verdict, the findings, and the rest folded. It fits in one comment of a pull request.
QString reviewMarkdown(const SqlReview &review);
/// Takes the place of an earlier review in a pull request, when a file cannot be read.
QString failureMarkdown(const Error &error);

/// The findings of one statement, or of one file as a whole, from the worst.
using FindingGroup = QList<Finding>;
/// In the order of their worst findings.
QList<FindingGroup> groupedFindings(const SqlReview &review);
/// What was reviewed, and against what.
QString scopeSentence(const SqlReview &review);

} // namespace mortise::cli

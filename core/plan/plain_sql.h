#pragma once

#include "core/plan/step.h"

// What steps come down to, for people. A step that only serves others has a comment for its Step::gist.

namespace mortise {

/// The same step, marked as one that only serves others.
Step asScaffolding(Step step);
/// Marks the steps from `first` on.
void markAsScaffolding(QList<Step> &steps, qsizetype first);
bool isScaffolding(const Step &step);

/// The step's gist, or else its SQL, with its semicolon. Empty for scaffolding.
QString plainSql(const Step &step);
/// All their plain statements. Empty where the steps are plain as they stand.
QString sqlInShort(const QList<Step> &steps);
/// The same as comments under a title, to stand at the top of a file.
QString commentInShort(const QList<Step> &steps);

/// The gist of a backfill's batches.
QString plainFillSql(const QualifiedName &table, const QString &column, const QString &expression);

} // namespace mortise

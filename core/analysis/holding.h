#pragma once

#include "core/plan/step.h"

// A lock lasts to the end of its transaction, so a quick statement can hold up writers for as long as a later one
// takes.

namespace mortise {

/// A lock that stops writers, from the step that takes it to the commit.
struct Hold {
    Lock lock;
    qsizetype first = 0;
    qsizetype last = 0;
    QList<qsizetype> longSteps; ///< those among them whose time grows with the size of a table, or is unknown
};

/// In the order in which they are taken. A table has another hold when its lock grows stronger.
QList<Hold> holdsOf(const QList<Step> &steps);
/// The locks that keep writers waiting while this step scans or rewrites a table.
QList<Lock> stallingLocks(const QList<Step> &steps, const QList<Hold> &holds, qsizetype step);
/// How long the locks that this step takes are kept, for people. Empty when it takes none that stops writers.
QString holdSentence(const QList<Hold> &holds, qsizetype step);

} // namespace mortise

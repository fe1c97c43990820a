#pragma once

#include "core/plan/step.h"

namespace mortise::postgres {

/// What steps take away, under the names that it has before the first of them, as SQL. It ends before the first
/// statement that cannot be followed, since that may take away just what stands in the way of a later one.
struct Removals {
    QStringList parts;    ///< rows of VALUES for relations and their parts: step, kind, namespace, relation and name
    QStringList objects;  ///< queries for other objects that are dropped: step, class and id
    QStringList released; ///< the same for those that are defined anew, and so cease to need what they did
};

Removals removalsOf(const Schema &live, const QList<Step> &steps);

} // namespace mortise::postgres

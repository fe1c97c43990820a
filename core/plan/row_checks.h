#pragma once

#include "core/plan/dialect.h"
#include "core/plan/probe.h"

namespace mortise {

struct RowCheck {
    enum class Purpose { Block, CountLoss };
    Probe probe;
    Purpose purpose = Purpose::Block;
    /// Its SQL may name something that only the plan will bring about, so an error is no proof of a mistake.
    bool isTentative = false;
    QualifiedName referenced; ///< the table in which it looks up the values of a foreign key
};

/// The searches, in SQL that both engines read, for rows that a plan's changes would reject or destroy.
QList<RowCheck> rowChecksFor(const Plan &plan, const Dialect &dialect);

} // namespace mortise

#pragma once

#include "core/plan/plan.h"

namespace mortise {

/// A search for the rows that would break a change.
struct Probe {
    Blocker blocker;    ///< reported, with the rows, when there are any
    QString source;     ///< a FROM item, with its alias
    QStringList key;    ///< columns of `source` that identify a row
    QStringList values; ///< more columns of `source` to show
    QString condition;  ///< true for an offending row
    /// The condition converts values, so that a row may raise an error. Such a row offends too.
    bool mayFail = false;

    /// Lists every offending row.
    QString query() const;
};

inline constexpr int sampleSize = 20;

} // namespace mortise

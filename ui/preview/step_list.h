#pragma once

#include "core/language/text_span.h"
#include "core/plan/step.h"

#include <QHash>

namespace mortise::ui {

/// A plan's steps with what the views look up about them. Make it off the UI thread.
struct StepList {
    StepList() = default;
    explicit StepList(const QList<Step> &planned);

    QList<Step> steps;
    QList<StepGroup> groups;
    QList<qsizetype> groupOf;
    QStringList reviewKeys;
    QHash<QString, int> firstStepOfChange;

    const StepGroup &group(qsizetype step) const { return groups[groupOf[step]]; }
};

/// Every table that the step locks, as a line for each mode, the strongest first.
QStringList lockLines(const Step &step);

/// The SQL of some consecutive steps, with the bounds of their transactions.
struct SqlExcerpt {
    QString text;
    qsizetype first = 0;
    QList<TextSpan> spans; ///< of each step from `first`

    bool holds(qsizetype step) const { return step >= first && step < first + spans.size(); }
};

/// All steps of an ordinary plan. Of a huge one, as many around `step` as a text view takes without a stall.
SqlExcerpt excerptAround(const StepList &list, qsizetype step);

} // namespace mortise::ui

#pragma once

#include "core/analysis/analysis.h"
#include "core/analysis/holding.h"
#include "core/language/text_span.h"

#include <QHash>
#include <QSet>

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
    QList<Hold> holds;
    QSet<qsizetype> underEarlierLocks; ///< slow steps that stop no writer themselves, while their transaction does
    bool hasScaffolding = false;

    // Only the steps of a file have these.
    QList<StepEffect> effects;
    QList<qsizetype> lines;

    const StepGroup &group(qsizetype step) const { return groups[groupOf[step]]; }
};

/// What the step costs and for how long, and then every table that it locks, as a line for each mode.
QStringList costLines(const StepList &list, qsizetype position);

/// Which steps show their scaffolding, by their review keys.
struct Unfolding {
    bool all = false;
    QSet<QString> exceptions;

    bool isUnfolded(const QString &key) const { return all != exceptions.contains(key); }
    void toggle(const QStringList &keys);
};

/// The SQL of some consecutive steps, with the bounds of their transactions.
struct SqlExcerpt {
    QString text;
    qsizetype first = 0;
    QList<TextSpan> spans;         ///< of each step from `first`
    QHash<int, QStringList> folds; ///< review keys, by where the line begins that folds or unfolds their steps

    bool holds(qsizetype step) const { return step >= first && step < first + spans.size(); }
};

/// All steps of an ordinary plan. Of a huge one, as many around `step` as a text view takes without a stall.
/// Scaffolding is folded, except where `step` itself is some.
SqlExcerpt excerptAround(const StepList &list, qsizetype step, const Unfolding &unfolding = {});

} // namespace mortise::ui

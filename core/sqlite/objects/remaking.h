#pragma once

#include "core/plan/plan.h"

namespace mortise::sqlite {

/// A change to an object, or what becomes of an object that is in the way of a change.
struct ObjectTask {
    ObjectChange change;
    QString key; ///< of the plan's change that it serves
    bool isInTheWay = false;
};

struct ObjectWork {
    QList<ObjectTask> leaving;  ///< each before what it needs
    QList<ObjectTask> arriving; ///< each after what it needs, and triggers in the order that they had
};

/// `renames` are the plan's first steps, which an undeclared object must follow although it is away meanwhile.
ObjectWork objectWorkOf(const Plan &plan, const QList<Step> &renames);

/// Names the views and triggers that the file does not change, and that name something which is renamed or dropped.
QStringList mentionWarnings(const Plan &plan);

} // namespace mortise::sqlite

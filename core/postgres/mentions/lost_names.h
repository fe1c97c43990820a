#pragma once

#include "core/plan/plan.h"

namespace mortise::postgres {

/// A name that means something before a plan, and nothing after it.
struct LostName {
    enum class Kind { Relation, Routine, Column, EnumValue }; ///< a type and a sequence count as relations
    Kind kind = Kind::Relation;
    QualifiedName name; ///< of a column or a value, its table's or its type's after the plan
    QString member;
    bool isRenamed = false;

    QString toString() const;
};

QList<LostName> namesLostBy(const Plan &plan);

} // namespace mortise::postgres

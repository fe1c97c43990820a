#include "core/sqlite/task.h"

#include "core/sqlite/expression.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

template <typename Add, typename Member>
const auto *sideOf(const Change &change, Member Add::*member) {
    const Add *found = std::get_if<Add>(&change);
    return found ? &(found->*member) : nullptr;
}

template <typename Object, typename... Others>
const Object *firstSide(const Object *first, Others... others) {
    for (const Object *side : {first, others...}) {
        if (side)
            return side;
    }
    return nullptr;
}

} // namespace

const Index *addedIndex(const Change &change) {
    return firstSide(sideOf(change, &AddIndex::index), sideOf(change, &ReplaceIndex::to),
                     sideOf(change, &RenameIndex::to));
}

const Index *droppedIndex(const Change &change) {
    return firstSide(sideOf(change, &DropIndex::index), sideOf(change, &ReplaceIndex::from),
                     sideOf(change, &RenameIndex::from));
}

const Constraint *addedConstraint(const Change &change) {
    return firstSide(sideOf(change, &AddConstraint::constraint), sideOf(change, &ReplaceConstraint::to));
}

const Constraint *droppedConstraint(const Change &change) {
    return firstSide(sideOf(change, &DropConstraint::constraint), sideOf(change, &ReplaceConstraint::from));
}

bool indexUsesColumn(const Index &index, const QString &column) {
    return usesColumn(index.predicate.sql, column) || std::ranges::any_of(index.keys, [&](const IndexKey &key) {
               return sameName(key.column, column) || usesColumn(key.expression.sql, column);
           });
}

bool constraintUsesColumn(const Constraint &constraint, const QString &column) {
    return hasName(constraint.columns, column) || usesColumn(constraint.expression.sql, column);
}

} // namespace mortise::sqlite

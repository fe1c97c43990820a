#include "core/diff/exactness.h"

#include "core/diff/meaning.h"

#include <algorithm>

namespace mortise {
namespace {

template <typename Detail>
bool detailAgrees(const Detail &live, const Detail &declared, bool isExact) {
    return live == declared || (!isExact && declared == Detail());
}

bool unorderedAgree(const QStringList &live, const QStringList &declared, bool isExact) {
    return (!isExact && declared.isEmpty()) || sameNames(live, declared);
}

} // namespace

bool managesIndexes(const Schema &declared) {
    return declared.managed.contains(ObjectKind::Index);
}

bool managesConstraints(const Schema &declared) {
    return declared.managed.contains(ObjectKind::Constraint);
}

bool isBorrowedClass(const QString &operatorClass) {
    return operatorClass.startsWith(u"pg_catalog.");
}

bool detailsAgree(const Index &live, const Index &declared, bool isExact) {
    return unorderedAgree(live.parameters, declared.parameters, isExact) &&
           detailAgrees(live.onConflict, declared.onConflict, isExact) &&
           std::ranges::equal(live.keys, declared.keys, [&](const IndexKey &found, const IndexKey &wanted) {
               return detailAgrees(found.operatorClass, wanted.operatorClass, isExact);
           });
}

bool detailsAgree(const Constraint &live, const Constraint &declared, bool isExact) {
    return detailAgrees(live.include, declared.include, isExact) &&
           unorderedAgree(live.parameters, declared.parameters, isExact) &&
           unorderedAgree(live.reference.setColumns, declared.reference.setColumns, isExact) &&
           detailAgrees(live.onConflict, declared.onConflict, isExact) &&
           detailAgrees(live.noInherit, declared.noInherit, isExact);
}

bool differsOnlyInName(const Constraint &from, const Constraint &to) {
    return from.name != to.name && from.validated == to.validated && meaningOf(from) == meaningOf(to) &&
           detailsAgree(from, to, true);
}

bool isHalfBuilt(const Table &table, const Index &index) {
    return !index.valid && table.partitionBy.isEmpty();
}

} // namespace mortise

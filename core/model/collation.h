#pragma once

#include "core/model/schema.h"

namespace mortise {

/// Of a Column or an IndexKey.
template <typename Collated>
QualifiedName collationOf(const Collated &object) {
    return {object.collationNamespace, object.collation};
}

template <typename Collated>
void setCollation(Collated &object, const QualifiedName &collation) {
    object.collationNamespace = collation.schema;
    object.collation = collation.name;
}

} // namespace mortise

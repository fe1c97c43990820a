#pragma once

#include "core/language/annotations.h"
#include "core/model/object_kind.h"

namespace mortise {

/// The kind of the object that an annotation declares, if it states a fact of a table, a column or an enum.
std::optional<ObjectKind> factKindOf(AnnotationId id);
/// Null where no annotation states such a fact.
const AnnotationInfo *annotationOfFact(ObjectKind kind, AnnotationInfo::Placement placement);
/// Whether an annotation can stand in an enum, beside its members.
bool suitsEnum(AnnotationId id);

} // namespace mortise

#include "core/language/fact_annotations.h"

#include <algorithm>

namespace mortise {

std::optional<ObjectKind> factKindOf(AnnotationId id) {
    switch (id) {
    case AnnotationId::Comment:
    case AnnotationId::ModelComment:
        return ObjectKind::Comment;
    case AnnotationId::Sequence:
        return ObjectKind::SequenceOptions;
    case AnnotationId::Settings:
        return ObjectKind::ColumnSettings;
    case AnnotationId::RowSecurity:
        return ObjectKind::RowSecurity;
    case AnnotationId::Unlogged:
        return ObjectKind::Persistence;
    case AnnotationId::Storage:
        return ObjectKind::StorageParameters;
    case AnnotationId::ReplicaIdentity:
        return ObjectKind::ReplicaIdentity;
    case AnnotationId::Cluster:
        return ObjectKind::Clustering;
    default:
        return std::nullopt;
    }
}

const AnnotationInfo *annotationOfFact(ObjectKind kind, AnnotationInfo::Placement placement) {
    const QList<AnnotationInfo> &all = annotationCatalogue();
    const auto found = std::ranges::find_if(
        all, [&](const AnnotationInfo &info) { return info.placement == placement && factKindOf(info.id) == kind; });
    return found == all.end() ? nullptr : &*found;
}

bool suitsEnum(AnnotationId id) {
    return id == AnnotationId::EnumType || id == AnnotationId::Ignore || id == AnnotationId::ModelWas ||
           id == AnnotationId::ModelComment;
}

} // namespace mortise

#pragma once

#include "core/language/reading/comments.h"

// What each annotation means.

namespace mortise::reading {

void applyAnnotations(Context &context, const QList<FoundAnnotation> &annotations, FieldDraft &field);
void applyAnnotations(Context &context, const QList<FoundAnnotation> &annotations, ModelDraft &model);

/// Whether the annotation declares a key, an index or a constraint.
bool declaresEntry(AnnotationId id);
/// Reads such an annotation, whose arguments are well formed. `field` is the one it stands on, if any.
std::optional<EntryDraft> readEntry(Context &context, const FoundAnnotation &found, const Mention &field = {});

void addFormerName(QStringList &names, const QString &fieldOrColumn);

} // namespace mortise::reading

#pragma once

#include "core/language/reading/comments.h"

// The annotations that state a fact of a table, a column or an enum.

namespace mortise::reading {

/// Reads such an annotation, whose arguments are well formed. Its key has only a kind until placeFacts.
SchemaObject readFact(Context &context, const FoundAnnotation &found);
QList<SchemaObject> placeFacts(QList<SchemaObject> facts, const ObjectKey &subject);
/// Reports each fact that does not suit the finished table.
void checkFacts(Context &context, const Table &table, const QList<SchemaObject> &facts);

} // namespace mortise::reading

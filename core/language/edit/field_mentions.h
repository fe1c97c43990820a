#pragma once

#include "core/language/edit/schema_text.h"

namespace mortise::edit {

/// A field's name and its column's.
struct FieldNames {
    QString field;
    QString column;
};

/// Rewrites all that refers to a field of `table`, other than its own declaration: lists of fields, SQL, foreign keys
/// of other tables, Atomo's `schema.models`, and types such as `Pick<Model, 'field'>`.
void renameMentions(SchemaText &schema, const Table &table, const FieldNames &from, const FieldNames &to);

} // namespace mortise::edit

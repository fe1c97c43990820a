#pragma once

#include "core/language/reading/context.h"

// Facts about Atomo that several stages need.

namespace mortise::reading {

/// The object literal of `const schema = { … }`.
SyntaxNode schemaObject(const SourceFile &file);
bool callsDefineModel(const SourceFile &file, const Declaration &constant);
/// In the Atomo profile, warns where a constant's name stands for a value, since Atomo only matches text.
void warnOfConstant(Context &context, const SourceFile &file, SyntaxNode written);
/// The tables that Atomo keeps for itself, whatever the models.
const QStringList &platformTables();
/// Appends `created_at`, `updated_at`, `deleted_at` and `tenant_id`, unless a field has that column.
void addImplicitFields(ModelDraft &model);
/// Atomo's platform and projection tables, less those that the schema declares.
QStringList atomoOwnTables(const Schema &schema);

} // namespace mortise::reading

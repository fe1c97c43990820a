#pragma once

#include "core/language/reading/fragment_checker.h"

namespace mortise::reading {

/// The column that a list names by its field, or by its own name. Reports an unknown one, and gives it no name.
QString columnNamed(Context &context, const ModelDraft &model, const Mention &mention);
/// The constraint of an entry, with its origin and with its name, which is not yet cut if it is a generated one.
Constraint constraintOf(const EntryDraft &entry, Constraint::Kind kind, const QString &generatedName);

/// Turns the model's fields and entries into its table, all but the foreign keys, which stay in `entries`.
void buildTable(Context &context, ModelDraft &model, FragmentChecker &checker);
/// Adds the foreign keys, once every table is built.
void addForeignKeys(Context &context);

} // namespace mortise::reading

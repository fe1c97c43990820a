#pragma once

#include "core/language/reading/context.h"

// The stages of a reading, in their order.

namespace mortise::reading {

/// Whether the file calls `model(…)`, and so is in the builder dialect.
bool usesBuilder(const SourceFile &file);
/// Whether the file has `schema.models` or `defineModel`, or imports from Atomo.
bool usesAtomo(const SourceFile &file);

// One of these three adds the models to the draft.
void readPlainInterfaces(Context &context);
void readAtomoInterfaces(Context &context);
void readBuilderModels(Context &context);

/// Adds what `schema.models` and `schema.builtins` say.
void readSchemaObject(Context &context);
/// Adds what the `// @atomo constraints Model` blocks say.
void readConstraintBlocks(Context &context);
/// Warns of each declaration that has annotations, though no table comes of it in this dialect.
void reportUnreadDeclarations(Context &context, SourceDialect dialect);

/// Applies the conventions to the draft, looks up its names and checks its SQL.
Schema buildSchema(Context &context, const QList<const SqlSyntax *> &syntaxes);

} // namespace mortise::reading

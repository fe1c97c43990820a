#pragma once

#include "core/language/reading/context.h"

namespace mortise::reading {

/// The given name, cut unless it is exact; or else the conventional one, cut.
QString finalName(const GivenName &given, const QString &conventional = {});

/// Sets each field's column name, and reports duplicates.
void nameColumns(Context &context, ModelDraft &model);
/// Sets a field's type, default and numbering. `isOwnId` is as in FieldTraits.
void completeColumn(Context &context, FieldDraft &field, bool isOwnId);

} // namespace mortise::reading
